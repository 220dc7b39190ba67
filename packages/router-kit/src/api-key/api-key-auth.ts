import {
  andThen,
  createGuard,
  isGuard,
  noteDecision,
  Refusal,
  type Decision,
  type Guard,
  type MaybePromise,
  type Requirement,
} from '@x/core'
import { checkOptions, rule } from '@x/core/options'
import type { Request } from 'express'
import { consult } from '../consult'
import { hashOf } from './create-api-key'
import { checkStoredKey, idText, type StoredApiKey } from './stored-key'

export interface ApiKeyAuthOptions {
  /** Looks a key up by its hash, for every request. It returns nothing for an unknown one. */
  find: (hash: string, req: Request) => MaybePromise<StoredApiKey | null | undefined>
  /** The request's tenant, or a promise of it, which must be the key's. `null` in an application without tenants. */
  getTenant: ((req: Request) => unknown) | null
  /** The sign-in that decides about a request without a key, such as `jwtAuth`. */
  otherwise?: Guard<never, never>
  /** Default: the X-API-Key header. */
  getKey?: (req: Request) => MaybePromise<string | null | undefined>
}

/** @x/rbac-core holds a request to the limits that it finds under this. `anyOf` takes a refused branch's off again. */
const LIMITS = Symbol.for('@x/router-kit.apiKey')
const MAX_KEY_LENGTH = 512
const API_KEY: Requirement = { kind: 'authenticated', description: 'A valid API key' }

const unauthorized = (code: string, message: string) =>
  new Refusal({ status: 401, code, message, headers: { 'WWW-Authenticate': 'ApiKey' } })
const MISSING = unauthorized('API_KEY_MISSING', 'An API key is required')
const INVALID = unauthorized('API_KEY_INVALID', 'The API key is not known')
const REVOKED = unauthorized('API_KEY_REVOKED', 'The API key has been revoked')
const EXPIRED = unauthorized('API_KEY_EXPIRED', 'The API key has expired')
const wrongTenant = (message: string) => new Refusal({ code: 'API_KEY_WRONG_TENANT', message })
const OTHER_TENANT = wrongTenant('The API key is for another tenant')
const NO_TENANT = wrongTenant('The API key is for one tenant, and this request names none')

/**
 * Signs a request in by its API key, and sets `req.auth` to `{ sub, scope, apiKeyId }`.
 *
 * @example
 * const sessionOrKey = apiKeyAuth({
 *   find: (hash) => prisma.apiKey.findUnique({ where: { hash } }),
 *   getTenant: (req) => req.params.org,
 *   otherwise: signedIn,
 * })
 */
export function apiKeyAuth(options: ApiKeyAuthOptions): Guard {
  checkOptions('apiKeyAuth', options, {
    find: rule.required(rule.function),
    getTenant: rule.required({
      expected: 'a function, or null in an application without tenants',
      test: (value) => value === null || rule.function.test(value),
    }),
    otherwise: rule.defined({
      expected: 'a guard that is not also a handler. Optional sign-in is not a guard',
      test: (value) => isGuard(value) && !value.responds,
    }),
    getKey: rule.function,
  })
  const { find, getTenant, getKey = (req: Request) => req.headers['x-api-key'] } = options
  const otherwise = options.otherwise as Guard | undefined

  async function signIn(req: Request, sent: unknown): Promise<Decision> {
    if (typeof sent !== 'string' || sent.length > MAX_KEY_LENGTH) return INVALID
    const hash = hashOf(sent)
    const key = await consult('apiKeyAuth', 'find', () => find(hash, req))
    if (key == null) return INVALID
    checkStoredKey(key, hash, getTenant !== null)

    const [sub, apiKeyId] = [idText(key.userId), idText(key.id)]
    const tenant = idText(await getTenant?.(req))
    noteDecision(req, { userId: sub, tenant, apiKeyId })
    if (key.revokedAt) return REVOKED
    if (key.expiresAt && key.expiresAt.getTime() <= Date.now()) return EXPIRED
    if (tenant !== idText(key.tenant)) return tenant === undefined ? NO_TENANT : OTHER_TENANT

    const scope = typeof key.scopes === 'string' ? key.scopes.split(' ').filter(Boolean) : [...key.scopes]
    req.auth = { sub, scope, apiKeyId }
    Reflect.set(req, LIMITS, { userId: sub, tenant, scopes: [...scope] })
    return true
  }

  return createGuard({
    name: 'apiKeyAuth',
    requirement: otherwise ? keyOr(otherwise.requirement) : API_KEY,
    decide: (req, res) =>
      andThen(getKey(req as Request), (sent) => {
        if (sent != null && sent !== '') return signIn(req as Request, sent)
        return otherwise ? otherwise.decide(req, res) : MISSING
      }),
  })
}

function keyOr(other: Requirement): Requirement {
  const description = `Any of (${API_KEY.description}; ${other.description})`
  return { kind: 'anyOf', description, match: 'any', of: [API_KEY, other] }
}
