import type { KeyObject } from 'node:crypto'
import { decode, JsonWebTokenError, verify, type Jwt, type VerifyOptions } from 'jsonwebtoken'
import { MAX_TOKEN_LENGTH, type Fault } from './bearer'
import type { JwtAlgorithm } from './keys'
import type { JwtClaims, JwtHeader } from './options'

/** jsonwebtoken tells its failures apart by their words alone. Any other failure is a malformed token. */
const FAULTS: [RegExp, Fault][] = [
  [/^(jwt expired|maxAge exceeded)/, 'expired'],
  [/^jwt not active/, 'early'],
  [/^(invalid algorithm|"alg" parameter)/, 'algorithm'],
  [/^(invalid signature|jwt signature is required)/, 'signature'],
  [/^jwt issuer invalid/, 'issuer'],
  [/^jwt audience invalid/, 'audience'],
]

export function verifyOrThrow(
  token: string,
  key: KeyObject,
  options: VerifyOptions & { complete: true },
): Jwt {
  if (token?.length > MAX_TOKEN_LENGTH) throw new JsonWebTokenError('jwt malformed')
  const verified = verify(token, key, options)
  // RFC 7515 has a token refused when it names an extension as critical that the reader does not know.
  if ('crit' in verified.header) throw new JsonWebTokenError('jwt malformed')
  return verified
}

export function verifyToken(
  token: string,
  key: KeyObject,
  options: VerifyOptions & { complete: true },
): JwtClaims | Fault {
  try {
    const { payload } = verifyOrThrow(token, key, options)
    return typeof payload !== 'object' || Array.isArray(payload) ? 'malformed' : payload
  } catch (error) {
    return FAULTS.find(([words]) => words.test((error as Error).message))?.[1] ?? 'malformed'
  }
}

/** The header, which nothing has verified yet. Its shape is checked, so that `kid` is safe in a query. */
export function readHeader(token: string, algorithms: readonly JwtAlgorithm[]): JwtHeader | Fault {
  let header: Partial<JwtHeader> | undefined
  try {
    header = decode(token, { complete: true })?.header as Partial<JwtHeader> | undefined
  } catch {
    return 'malformed'
  }
  if (!header || !['string', 'undefined'].includes(typeof header.kid)) return 'malformed'
  return algorithms.some((allowed) => allowed === header.alg) ? (header as JwtHeader) : 'algorithm'
}
