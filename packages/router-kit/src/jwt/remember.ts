import type { Signed } from './claims'
import type { PreparedKey } from './keys'
import type { JwtClaims, JwtHeader } from './options'

const MAX_TOKENS = 5000
/** A bound on all tokens together, since some providers' are several times as long as others'. */
const MAX_CHARACTERS = 10_000_000

interface Entry {
  key: PreparedKey
  header: JwtHeader
  claims: JwtClaims
  from: number
  until: number
}

/**
 * The tokens that have passed, since a client sends the same one with every request. Only time or another key can
 * change the answer. Each request gets objects of its own, and a refused token is never kept.
 */
export class VerifiedTokens {
  readonly #known = new Map<string, Entry>()
  readonly #clockTolerance: number
  #characters = 0

  constructor(clockTolerance = 0) {
    this.#clockTolerance = clockTolerance
  }

  headerOf(token: string): JwtHeader | undefined {
    const entry = this.#known.get(token)
    return entry && copyOf(entry.header)
  }

  /** Nothing, unless this very key verified the token and it is still valid. */
  claimsOf(token: string, key: PreparedKey): JwtClaims | undefined {
    const entry = this.#known.get(token)
    const now = Math.floor(Date.now() / 1000)
    if (entry?.key !== key || now < entry.from || now >= entry.until) return undefined
    return copyOf(entry.claims)
  }

  add(token: string, key: PreparedKey, { header, claims }: Signed): void {
    if (this.#known.size >= MAX_TOKENS || this.#characters + token.length > MAX_CHARACTERS) {
      this.#known.clear()
      this.#characters = 0
    }
    if (!this.#known.has(token)) this.#characters += token.length
    this.#known.set(token, {
      key,
      header: copyOf(header),
      claims: copyOf(claims),
      from: Math.floor(Date.now() / 1000),
      until: (claims.exp ?? Infinity) + this.#clockTolerance,
    })
  }
}

/** Of parsed JSON, and several times as quick as parsing it again. Spreading keeps a key named `__proto__` as data. */
function copyOf<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copyOf) as Value
  const copy: Record<string, unknown> = { ...(value as object) }
  for (const key of Object.keys(copy)) if (typeof copy[key] === 'object') copy[key] = copyOf(copy[key])
  return copy as Value
}
