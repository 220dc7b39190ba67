import type { Fault } from './bearer'
import type { JwtClaims } from './options'

const MAX_TOKENS = 5000
const MAX_LENGTH = 2048

/**
 * Verifies each token once, since a client sends the same one with every request. With a fixed key only time can
 * change the answer. Each request gets claims of its own, and a refused token is never kept.
 */
export function remembering(verify: (token: string) => JwtClaims | Fault, clockTolerance = 0): typeof verify {
  const known = new Map<string, { json: string; from: number; until: number }>()
  return (token) => {
    const entry = known.get(token)
    const now = Math.floor(Date.now() / 1000)
    if (entry && now >= entry.from && now < entry.until) return JSON.parse(entry.json) as JwtClaims

    const claims = verify(token)
    if (typeof claims === 'string' || token.length > MAX_LENGTH) return claims
    if (known.size >= MAX_TOKENS) known.clear()
    known.set(token, {
      json: JSON.stringify(claims),
      from: now,
      until: (claims.exp ?? Infinity) + clockTolerance,
    })
    return claims
  }
}
