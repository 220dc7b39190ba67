import { andThen, type MaybePromise } from '@x/core'
import type { Request } from 'express'
import { consult } from '../consult'
import type { Fault } from './bearer'
import { claimsChecker } from './claims'
import { keyPreparer, prepareKey, type PreparedKey } from './keys'
import type { JwtAuthOptions, JwtClaims } from './options'
import { VerifiedTokens } from './remember'
import { readHeader, verifySignature } from './verify'

/** A key function is asked even for a token that is remembered, so a withdrawn key ends its tokens. */
export function verifier(
  options: JwtAuthOptions,
): (token: string, req: Request) => MaybePromise<JwtClaims | Fault> {
  const { key } = options
  const algorithms = [...options.algorithms]
  const faultIn = claimsChecker(options)
  const verified = new VerifiedTokens(options.clockTolerance)

  function verify(token: string, prepared: PreparedKey): JwtClaims | Fault {
    const known = verified.claimsOf(token, prepared)
    if (known) return known
    const signed = verifySignature(token, prepared)
    if (typeof signed === 'string') return signed
    const fault = faultIn(signed)
    if (fault) return fault
    verified.add(token, prepared, signed)
    return signed.claims
  }

  if (typeof key !== 'function') {
    const prepared = prepareKey('jwtAuth', key, algorithms)
    return (token) => verify(token, prepared)
  }
  const prepare = keyPreparer('jwtAuth', algorithms)
  return (token, req) => {
    const header = verified.headerOf(token) ?? readHeader(token, algorithms)
    if (typeof header === 'string') return header
    return andThen(
      consult('jwtAuth', 'key', () => key(header, req), isUnknownKey),
      (found) => (found == null ? 'key' : verify(token, prepare(found))),
    )
  }
}

/** jwks-rsa and jose throw when a sound key set has no one key for the token. That is the token's fault. */
function isUnknownKey(error: unknown): boolean {
  const { name, code } = Object(error) as { name?: unknown; code?: unknown }
  return (
    name === 'SigningKeyNotFoundError' ||
    code === 'ERR_JWKS_NO_MATCHING_KEY' ||
    code === 'ERR_JWKS_MULTIPLE_MATCHING_KEYS'
  )
}
