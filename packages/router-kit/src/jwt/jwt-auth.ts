import { andThen, createGuard, createMiddleware, type Guard, type Middleware } from '@x/core'
import type { Request } from 'express'
import { consult } from '../consult'
import { BEARER_TOKEN, bearerRefusals, bearerToken, MAX_TOKEN_LENGTH } from './bearer'
import { checkJwtOptions, type JwtAuthOptions, type JwtClaims } from './options'
import { verifier } from './verifier'

declare global {
  namespace Express {
    interface Request {
      /** Set by `jwtAuth` or `apiKeyAuth`, once the token or the key has passed every check. */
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
  const { optional = false, checkClaims, isRevoked, getToken, realm = 'api' } = options
  const verify = verifier(options)
  const refusals = bearerRefusals(realm)

  function decide(req: Request, token: unknown) {
    // A cleared cookie is empty. A Bearer scheme with nothing after it is still a malformed token.
    if (token == null || (getToken && token === '')) return optional || refusals.missing
    if (typeof token !== 'string' || token.length > MAX_TOKEN_LENGTH) return refusals.malformed
    return andThen(verify(token, req), (claims) => {
      if (typeof claims === 'string') return refusals[claims]
      return andThen(
        !checkClaims || consult('jwtAuth', 'checkClaims', () => checkClaims(claims, req)),
        (accepted) => (accepted === true ? admitUnlessRevoked(req, claims) : refusals.claims),
      )
    })
  }

  function admitUnlessRevoked(req: Request, claims: JwtClaims) {
    return andThen(isRevoked && consult('jwtAuth', 'isRevoked', () => isRevoked(claims, req)), (revoked) => {
      if (revoked) return refusals.revoked
      req.auth = claims
      return true
    })
  }

  const tokenOf = getToken ?? bearerToken
  const ask = (req: object) => andThen(tokenOf(req as Request), (token) => decide(req as Request, token))
  if (optional) return createMiddleware({ name: 'optionalJwtAuth', decide: ask })
  return createGuard({ name: 'jwtAuth', requirement: BEARER_TOKEN, decide: ask })
}
