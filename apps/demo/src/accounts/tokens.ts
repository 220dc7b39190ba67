import { createSecretKey, randomBytes } from 'node:crypto'
import { XError, type Guard } from '@x/core'
import { jwtAuth, type JwtClaims } from '@x/router-kit'
import { sign } from 'jsonwebtoken'
import type { Newsroom } from '../database/newsroom'

export interface Tokens {
  signedIn: Guard
  issue(userId: string): string
}

const CLAIMS = { issuer: 'newsroom', audience: 'newsroom-api' }

/** Without a secret of yours, one is generated and kept in the database, so that tokens outlive a restart. */
export async function createTokens(newsroom: Newsroom, given: string | undefined): Promise<Tokens> {
  const secret = given ?? (await newsroom.settingOnce('jwtSecret', randomBytes(32).toString('base64url')))
  const key = createSecretKey(secret, 'utf8')
  return {
    signedIn: jwtAuth({ key, algorithms: ['HS256'], ...CLAIMS }),
    issue: (subject) => sign({}, key, { algorithm: 'HS256', subject, expiresIn: '1h', ...CLAIMS }),
  }
}

export function userIdOf({ auth }: { auth?: JwtClaims }): string {
  if (typeof auth?.sub === 'string') return auth.sub
  throw new XError('The token names no user', { code: 'UNAUTHENTICATED', status: 401 })
}
