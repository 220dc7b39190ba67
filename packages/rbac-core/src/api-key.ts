import { Scopes } from './decide/scopes'
import { isNobody, readUserId } from './input/ids'
import { PermissionError } from './permission-error'

/**
 * `apiKeyAuth` of @x/router-kit leaves the key's limits on the request, under this. They hold whatever becomes of
 * `req.auth`, and whatever the application's getters say.
 */
const API_KEY = Symbol.for('@x/router-kit.apiKey')

interface KeyLimits {
  userId: string
  tenant: string | undefined
  scopes: string[]
}

export const keyOf = (req: object) => (req as { [API_KEY]?: KeyLimits })[API_KEY]

export function holdToUser(key: KeyLimits, userId: unknown): string {
  if (!isNobody(userId) && readUserId(userId) === key.userId) return key.userId
  throw new PermissionError(
    "getUserId must give the user of the request's API key. Read req.auth.sub first, and do not replace req.auth",
    'MISCONFIGURED',
  )
}

export function holdToScopes(key: KeyLimits | undefined, names: string[]): string[] {
  const scopes = key && new Scopes(key.scopes)
  if (!scopes || names.every((name) => scopes.can(name))) return names
  throw new PermissionError(
    `The request's API key would get more than its scopes. Give createPermission getScopes: (req) => (req.auth?.apiKeyId ? req.auth.scope : ['*']), and do not replace req.auth`,
    'MISCONFIGURED',
  )
}

/** Why the key may not act in the tenant, if so. `null` is every tenant, or an answer that could be used in any. */
export function tenantFault(key: KeyLimits | undefined, tenant: string | null): string | undefined {
  if (key?.tenant === undefined || key.tenant === tenant) return undefined
  return `The API key is for one tenant, and this is ${tenant === null ? 'not limited to one' : 'about another'}`
}

export function holdToTenant(key: KeyLimits | undefined, tenant: string | null): void {
  const fault = tenantFault(key, tenant)
  if (fault) throw new PermissionError(fault, 'UNAUTHORIZED')
}
