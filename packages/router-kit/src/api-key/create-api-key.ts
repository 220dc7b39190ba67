import { createHash, randomBytes } from 'node:crypto'

/** A key is too random to guess, so it needs no salt and no slow hash. */
export const hashOf = (key: string): string => createHash('sha256').update(key).digest('hex')

/**
 * A new key for `apiKeyAuth`. Store the `hash`, and show the `key` to its owner once.
 *
 * @example
 * const { key, hash } = createApiKey()
 */
export function createApiKey(): { key: string; hash: string } {
  const key = `key_${randomBytes(32).toString('base64url')}`
  return { key, hash: hashOf(key) }
}
