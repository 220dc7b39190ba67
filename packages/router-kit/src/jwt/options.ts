import type { MaybePromise } from '@x/core'
import { checkOptions, rule } from '@x/core/options'
import type { Request } from 'express'
import { ALGORITHMS, isKey, refuseMixedAlgorithms, type JwtAlgorithm, type JwtKey } from './keys'

/** A verified token's payload. Add your own claims by augmenting this interface. */
export interface JwtClaims {
  sub?: string
  iss?: string
  aud?: string | string[]
  exp?: number
  nbf?: number
  iat?: number
  jti?: string
  [claim: string]: unknown
}

/** Not verified yet: use it only to choose among your own keys. */
export interface JwtHeader {
  alg: JwtAlgorithm
  kid?: string
  [parameter: string]: unknown
}

export interface JwtAuthOptions {
  /** A function is asked for every token, so keys can rotate. It returns nothing for an unknown key. */
  key: JwtKey | ((header: JwtHeader, req: Request) => MaybePromise<JwtKey | null | undefined>)
  algorithms: readonly JwtAlgorithm[]
  issuer?: string | readonly string[]
  audience?: string | readonly string[]
  /** Seconds of leeway on `exp` and `nbf`. Default 0. */
  clockTolerance?: number
  /** Lets a request without a token through, anonymously. A bad token is still refused. */
  optional?: boolean
  /** Asked once the token is verified. A truthy answer refuses it. */
  isRevoked?: (claims: JwtClaims, req: Request) => unknown
  /** Default: the Authorization header's Bearer token. */
  getToken?: (req: Request) => MaybePromise<string | null | undefined>
  /** Named in the WWW-Authenticate header. Default `api`. */
  realm?: string
}

const oneOrMore = rule.either(rule.text, rule.listOf(rule.text, 1))

export function checkJwtOptions(options: JwtAuthOptions): void {
  checkOptions('jwtAuth', options, {
    key: {
      expected: 'a secret, a key in PEM, a KeyObject, or a function that returns one',
      test: (value) => isKey(value) || typeof value === 'function',
      required: true,
      secret: true,
    },
    algorithms: rule.required(rule.listOf(rule.oneOf(...ALGORITHMS), 1)),
    issuer: rule.defined(oneOrMore),
    audience: rule.defined(oneOrMore),
    clockTolerance: rule.integer(0),
    optional: rule.boolean,
    isRevoked: rule.defined(rule.function),
    getToken: rule.function,
    realm: {
      expected: 'printable ASCII without quotes or backslashes',
      test: (value) => typeof value === 'string' && /^[ !#-[\]-~]+$/.test(value),
    },
  })
  refuseMixedAlgorithms('jwtAuth', options.algorithms)
}
