import { noteDecision } from '@x/core'
import type { Request } from 'express'
import { holdToScopes, holdToTenant, keyOf } from './api-key'
import { isNobody, readId, readUserId } from './input/ids'
import type { resolveOptions } from './options'
import { PermissionError } from './permission-error'
import type { PermissionReads, Viewer } from './types/reads'
import type { Tenant } from './types/tenant'

/** What the guards find in a request, for a handler or a policy. */
export function createRequestReads(
  reads: PermissionReads,
  writesIn: (tenant: string) => Pick<Tenant, 'as'>,
  { getUserId, getTenant, getScopes }: ReturnType<typeof resolveOptions>,
) {
  async function userIdOf(req: object): Promise<string | undefined> {
    const userId = await getUserId(req as Request)
    return isNobody(userId) ? undefined : readUserId(userId)
  }

  async function scopesOf(req: object): Promise<string[]> {
    // The caller could use them in any tenant, as the console does.
    holdToTenant(keyOf(req), null)
    return getScopes ? getScopes(req as Request) : holdToScopes(keyOf(req), ['*'])
  }

  /** The user and the tenant, and the options that limit `for` and `as` to the request's scopes. */
  async function callerOf(req: object, call: string, instead: string) {
    const id = await userIdOf(req)
    if (id === undefined) throw new PermissionError('User not authenticated', 'UNAUTHENTICATED')
    const named = await getTenant(req as Request)
    // Without one, a rule such as `{ orgId: tenant }` would mean something else, and a grant would hold everywhere.
    if (named == null || typeof named === 'symbol')
      throw new PermissionError(
        `${call} needs a tenant, and getTenant gave none. In a nested router, req.params needs mergeParams. Without tenants, use "${instead}"`,
        'MISCONFIGURED',
      )
    const tenant = readId(named, 'The tenant')
    noteDecision(req, { userId: id, tenant })
    holdToTenant(keyOf(req), tenant)
    return { id, tenant, limit: getScopes && { scopes: await getScopes(req as Request) } }
  }

  async function viewerOf(req: object): Promise<Viewer> {
    const { id, tenant, limit } = await callerOf(req, 'viewerOf', 'for')
    return { id, tenant, access: await reads.for(id, { tenant, ...limit }) }
  }

  async function actorOf(req: object) {
    const { id, tenant, limit } = await callerOf(req, 'actorOf', 'as')
    return writesIn(tenant).as(id, limit)
  }

  return { userIdOf, scopesOf, viewerOf, actorOf }
}
