import type { IncomingMessage } from 'node:http'
import { XError } from '@x/core'
import { bearerToken } from '../jwt/bearer'

/** Throw it from `getToken` for a 401. Any other error is a 500. */
export class TokenError extends XError<'TOKEN_MISSING'> {
  override name = 'TokenNotFoundError'

  constructor(message: string) {
    super(message, { code: 'TOKEN_MISSING', status: 401 })
  }
}

export function getTokenFromBearer(req: Pick<IncomingMessage, 'headers'>): string | undefined {
  if (!req.headers.authorization) throw new TokenError('No Authorization Header')
  return bearerToken(req)
}
