import { AccessCache } from './cache/access-cache'
import { createGuards, type PermissionGuards } from './guards'
import { taking } from './input/extra-argument'
import { readUserId } from './input/ids'
import { resolveOptions, type PermissionOptions } from './options'
import { createReads } from './read/create-reads'
import type { UnderLock } from './read/export-snapshot'
import { createTenantReads } from './read/tenant-reads'
import { createRequestReads } from './request-reads'
import { openStore } from './store/open-store'
import type { Id } from './types/names'
import type { PermissionReads, ScopesOption, Viewer } from './types/reads'
import type { Tenant, TenantWrites } from './types/tenant'
import type { PermissionWrites } from './types/writes'
import { chainedWrites, readBoundTenant } from './write/chained-writes'
import { pruneHistory } from './write/prune-history'
import { joinedWriter, queuedWriter, readUnderLock } from './write/writers'

type MaybeId = Id | null | undefined
/** The number is the index that `map` adds. */
type ActorOptions = ScopesOption | number

/** The writes, which can still be bound to a tenant. `Then` is what may follow either way. */
type Writes<Name extends string, Role extends string, Then = unknown> = PermissionWrites<Name, Role> & {
  tenant: (id: MaybeId) => TenantWrites<Name, Role> & Then
}

export type Permission<Name extends string = string, Role extends string = string> = PermissionGuards<
  Name,
  Role
> &
  PermissionReads<Name, Role> &
  PermissionWrites<Name, Role> & {
    /** All reads and writes, bound to one tenant. Throws on `undefined`, `null` and `''`. */
    tenant: (id: MaybeId) => Tenant<Name, Role>
    /** The same writes on behalf of a user, who may hand out or take away only what they hold. Nobody throws a 401. */
    as: (
      actorId: MaybeId,
      options?: ActorOptions,
    ) => Writes<Name, Role, { within: (transaction: object) => TenantWrites<Name, Role> }> & {
      within: (transaction: object) => Writes<Name, Role>
    }
    /**
     * The same writes inside your Prisma transaction or Mongoose session: they commit with it, or not at all.
     * Other writes to roles wait until it ends.
     */
    within: (transaction: object) => Writes<
      Name,
      Role,
      { as: (actorId: MaybeId, options?: ActorOptions) => TenantWrites<Name, Role> }
    > & {
      as: (actorId: MaybeId, options?: ActorOptions) => Writes<Name, Role>
    }
    /** Whom the guards take the request to be from, or `undefined` for nobody. */
    userIdOf: (req: object) => Promise<string | undefined>
    /** What the guards take the request's scopes to be, for `for` and `as`. Without `getScopes` it is `['*']`. */
    scopesOf: (req: object) => Promise<string[]>
    /** The request's user, tenant and scoped access, as `getViewer` of @x/can wants them. Nobody throws a 401. */
    viewerOf: (req: object) => Promise<Viewer<Name, Role>>
    /** The writes in the request's tenant, on behalf of its user and within its scopes. Nobody throws a 401. */
    actorOf: (req: object) => Promise<ReturnType<Tenant<Name, Role>['as']>>
    /** Deletes the history from before that moment, but for its latest entry. Resolves to how many entries. */
    pruneHistory: (options: { before: Date | string }) => Promise<number>
    /** Forgets one cached user, or everything, in this process. Call it after editing rows by hand. */
    invalidate: (userId?: Id) => void
  }

/**
 * Stored roles for one application. Give the permission names, and the role names too if you like, as type
 * arguments, and a misspelt one does not compile.
 *
 * @example
 * const permission = createPermission<'posts:read' | 'posts:edit'>({ adapter: prismaAdapter(prisma) })
 * app.put('/posts/:id', permission.can('posts:edit'), updatePost)
 */
export function createPermission<Name extends string = string, Role extends string = string>(
  options: PermissionOptions,
): Permission<Name, Role> {
  const settings = resolveOptions(options)
  const { limits, requireTenant, getScopes } = settings
  const requireScopes = getScopes !== undefined
  const store = openStore(settings.adapter, settings.timeoutMs, settings.writeTimeoutMs)
  const cache = new AccessCache(store, settings.cache, settings.timeoutMs)
  const writer = queuedWriter(store, cache, settings.writeTimeoutMs)
  const underLock: UnderLock = (read) => readUnderLock(writer, read)
  const reads = createReads(store, cache, underLock, { requireTenant, requireScopes })
  const { writesOf, writesIn } = chainedWrites(
    (transaction) => joinedWriter(store, cache, transaction),
    requireScopes,
  )
  const application = { writer, actorId: null, scopes: undefined, limits, requireTenant }

  return {
    ...createGuards(cache, settings),
    ...together(reads, writesOf(application)),
    ...createRequestReads(reads, (id) => writesIn(application, id), settings),

    tenant(...given) {
      const id = readBoundTenant(...given)
      return { id, ...together(createTenantReads(reads, store, underLock, id), writesIn(application, id)) }
    },

    pruneHistory: taking(1, (given) => pruneHistory(store, given)),

    invalidate(userId) {
      if (userId === undefined) cache.clear()
      else cache.evictUser(readUserId(userId))
    },
  }
}

type Halves = Record<'roles' | 'groups', object>

function together<Reads extends Halves, Writes extends Halves>(reads: Reads, writes: Writes): Reads & Writes {
  return {
    ...reads,
    ...writes,
    roles: { ...reads.roles, ...writes.roles },
    groups: { ...reads.groups, ...writes.groups },
  }
}
