import { noteDecision } from '@x/core'
import type { Request } from 'express'
import { isNobody, readId, readUserId } from './input/ids'
import { readScopeNames } from './input/scopes'
import type { resolveOptions } from './options'
import { PermissionError } from './permission-error'
import type { PermissionReads, Viewer } from './types/reads'

/** What the guards find in a request, for a handler or a policy. */
export function createRequestReads(
  reads: PermissionReads,
  { getUserId, getTenant, getScopes }: ReturnType<typeof resolveOptions>,
) {
  async function userIdOf(req: object): Promise<string | undefined> {
    const userId = await getUserId(req as Request)
    return isNobody(userId) ? undefined : readUserId(userId)
  }

  const scopesOf = async (req: object) =>
    getScopes ? readScopeNames(await getScopes(req as Request)) : ['*']

  async function viewerOf(req: object): Promise<Viewer> {
    const id = await userIdOf(req)
    if (id === undefined) throw new PermissionError('User not authenticated', 'UNAUTHENTICATED')
    const named = await getTenant(req as Request)
    // A rule such as `{ orgId: tenant }` would mean something else without one.
    if (named == null || typeof named === 'symbol')
      throw new PermissionError(
        'viewerOf needs a tenant, and getTenant gave none. In a nested router, req.params needs mergeParams. Without tenants, use "for"',
        'MISCONFIGURED',
      )
    const tenant = readId(named, 'The tenant')
    noteDecision(req, { userId: id, tenant })
    const access = await reads.for(id, { tenant, ...(getScopes && { scopes: await scopesOf(req) }) })
    return { id, tenant, access }
  }

  return { userIdOf, scopesOf, viewerOf }
}
