import { andThen } from '@x/core'
import { checkOptions, rule, type Rule } from '@x/core/options'
import type { Request } from 'express'
import { holdToScopes, holdToUser, keyOf } from './api-key'
import { readScopeNames } from './input/scopes'
import type { PermissionAdapter } from './store/adapter'

export interface CacheOptions {
  /** How long another process's write may go unseen. With 0, every check reads the change log. Default 1,000. */
  maxStaleMs?: number
  /** How long a row edited by hand may go unseen. Default 300,000. */
  maxAgeMs?: number
  /** Default 10,000. */
  maxUsers?: number
  /** Roles and groups together. Default 10,000. */
  maxRoles?: number
}

/** A method, since its parameter may then be your own, narrower kind of request. */
interface FromRequest {
  get(this: void, req: Request): unknown
}

export interface PermissionOptions {
  adapter: PermissionAdapter
  /** The signed-in user's id, or a promise of it. Nothing gives a 401. Default `req.user?.id`. */
  getUserId?: FromRequest['get']
  /** The request's tenant, or a promise of it. With nothing, only grants without a tenant count. */
  getTenant?: FromRequest['get']
  /**
   * The most that this request may do, or a promise of it: names as a list, or with spaces between them. `['*']` is
   * no limit, and nothing allows nothing. With this option, `for` and `as` must be given `scopes`.
   */
  getScopes?: FromRequest['get']
  /** Refuses a check, a guard or a grant without a tenant, unless it is given `EVERY_TENANT`. Default false. */
  requireTenant?: boolean
  /** A tenant that has somebody with one of these roles, without expiry, keeps somebody. */
  keepOne?: readonly string[]
  /** How many roles of its own a tenant may have. Default 100. */
  maxTenantRoles?: number
  cache?: CacheOptions
  /** How long a check or a query waits for the database before it fails with 503. Default 3,000. */
  timeoutMs?: number
  /** How long a write waits for its turn, and then for each of its own queries. Default 10,000. */
  writeTimeoutMs?: number
}

const ADAPTER_METHODS = [
  'findGrants',
  'findUserIds',
  'findDefinitions',
  'findChanges',
  'deleteChanges',
  'transaction',
]

const adapterRule: Rule = {
  expected: `an adapter, such as memoryAdapter() or prismaAdapter(prisma), with the methods ${ADAPTER_METHODS.join(', ')}`,
  test: (value) => ADAPTER_METHODS.every((name) => typeof Reflect.get(Object(value), name) === 'function'),
}
/** Node fires a longer timer at once. */
const timeoutRule = rule.integer(1, 2 ** 31 - 1)

export function resolveOptions(options: PermissionOptions) {
  checkOptions('createPermission', options, {
    adapter: rule.required(adapterRule),
    getUserId: rule.function,
    getTenant: rule.function,
    getScopes: rule.defined(rule.function),
    requireTenant: rule.boolean,
    keepOne: rule.listOf(rule.text),
    maxTenantRoles: rule.integer(0),
    cache: rule.object,
    timeoutMs: timeoutRule,
    writeTimeoutMs: timeoutRule,
  })
  const { cache = {} } = options
  checkOptions('createPermission, in "cache"', cache, {
    maxStaleMs: rule.integer(0),
    maxAgeMs: rule.integer(0),
    maxUsers: rule.integer(1),
    maxRoles: rule.integer(1),
  })
  const { maxStaleMs = 1000, maxUsers = 10_000, maxRoles = 10_000 } = cache
  // Without a change log only age keeps a cache fresh, so the bound that was asked for becomes the age.
  const maxAgeMs = options.adapter.legacyLayout
    ? Math.min(cache.maxAgeMs ?? cache.maxStaleMs ?? 0, cache.maxStaleMs ?? Infinity)
    : (cache.maxAgeMs ?? 300_000)
  const { getScopes } = options
  const getUserId = options.getUserId ?? ((req: Request) => (req as { user?: { id?: unknown } }).user?.id)
  return {
    adapter: options.adapter,
    getUserId: (req: Request): unknown => {
      const key = keyOf(req)
      if (!key) return getUserId(req)
      if (!getScopes) holdToScopes(key, ['*'])
      return andThen(getUserId(req), (userId) => holdToUser(key, userId))
    },
    getTenant: options.getTenant ?? (() => undefined),
    getScopes:
      getScopes &&
      ((req: Request) => andThen(getScopes(req), (given) => holdToScopes(keyOf(req), readScopeNames(given)))),
    requireTenant: options.requireTenant ?? false,
    limits: {
      keepOne: [...(options.keepOne ?? [])],
      maxTenantRoles: options.maxTenantRoles ?? 100,
      legacyLayout: options.adapter.legacyLayout,
    },
    cache: { maxStaleMs, maxAgeMs, maxUsers, maxRoles },
    timeoutMs: options.timeoutMs ?? 3000,
    writeTimeoutMs: options.writeTimeoutMs ?? 10_000,
  }
}
