import {
  andThen,
  createGuard,
  createMiddleware,
  XError,
  type Guard,
  type MaybePromise,
  type Middleware,
} from '@x/core'
import type { Request } from 'express'
import { BEARER_TOKEN, bearerRefusals, bearerToken, MAX_TOKEN_LENGTH, type Fault } from './bearer'
import { keyPreparer, prepareKey, type JwtAlgorithm } from './keys'
import { checkJwtOptions, type JwtAuthOptions, type JwtClaims } from './options'
import { remembering } from './remember'
import { readHeader, verifyToken } from './verify'

declare global {
  namespace Express {
    interface Request {
      /** Set by `jwtAuth`, once the token has passed every check. */
      auth?: JwtClaims
    }
  }
}

/**
 * Verifies the request's bearer token and sets `req.auth` to its claims. With `optional` it admits
 * strangers, so it is then a plain middleware and not a guard.
 *
 * @example
 * app.use(jwtAuth({ key: secret, algorithms: ['HS256'], audience: 'newsroom' }))
 */
export function jwtAuth(options: JwtAuthOptions & { optional?: false }): Guard
export function jwtAuth(options: JwtAuthOptions): Middleware
export function jwtAuth(options: JwtAuthOptions): Middleware {
  checkJwtOptions(options)
  const { optional = false, isRevoked, getToken = bearerToken, realm = 'api', clockTolerance } = options
  const algorithms = [...options.algorithms]
  const checks = {
    algorithms,
    clockTolerance,
    issuer: copy(options.issuer),
    audience: copy(options.audience),
    complete: true as const,
  }
  const verify = verifier(options.key, checks)
  const refusals = bearerRefusals(realm)

  function decide(req: Request, token: unknown) {
    if (token == null) return optional || refusals.missing
    if (typeof token !== 'string' || token.length > MAX_TOKEN_LENGTH) return refusals.malformed
    return andThen(verify(token, req), (claims) => {
      if (typeof claims === 'string') return refusals[claims]
      return andThen(isRevoked && consult('isRevoked', () => isRevoked(claims, req)), (revoked) => {
        if (revoked) return refusals.revoked
        req.auth = claims
        return true
      })
    })
  }

  const ask = (req: object) => andThen(getToken(req as Request), (token) => decide(req as Request, token))
  if (optional) return createMiddleware({ name: 'optionalJwtAuth', decide: ask })
  return createGuard({ name: 'jwtAuth', requirement: BEARER_TOKEN, decide: ask })
}

function copy(names: string | readonly string[] | undefined) {
  return names === undefined ? undefined : ([names].flat() as [string, ...string[]])
}

function verifier(
  key: JwtAuthOptions['key'],
  checks: Parameters<typeof verifyToken>[2] & { algorithms: JwtAlgorithm[] },
): (token: string, req: Request) => MaybePromise<JwtClaims | Fault> {
  const { algorithms, clockTolerance } = checks
  if (typeof key !== 'function') {
    const prepared = prepareKey('jwtAuth', key, algorithms)
    return remembering((token) => verifyToken(token, prepared, checks), clockTolerance)
  }
  const prepare = keyPreparer('jwtAuth', algorithms)
  return (token, req) => {
    const header = readHeader(token, algorithms)
    if (typeof header === 'string') return header
    return andThen(
      consult('key', () => key(header, req)),
      (found) => (found == null ? 'key' : verifyToken(token, prepare(found), checks)),
    )
  }
}

/** A hook that fails says nothing about the token, whatever status its own error carries. */
function consult<T>(hook: string, ask: () => MaybePromise<T>): MaybePromise<T> {
  function unavailable(cause: unknown): never {
    throw new XError(`jwtAuth: the "${hook}" function failed; see the cause`, {
      code: 'UNAVAILABLE',
      status: 503,
      cause,
    })
  }
  try {
    const answer = andThen(ask(), (value) => value)
    return answer instanceof Promise ? answer.catch(unavailable) : answer
  } catch (cause) {
    return unavailable(cause)
  }
}
