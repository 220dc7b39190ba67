import { types } from 'node:util'
import { XError } from '@x/core'
import { rule, type Rule } from '@x/core/options'

type Id = string | number | bigint | { toHexString(): string }

/** What `find` gives for a key. Other fields are ignored. */
export interface StoredApiKey {
  id: Id
  /** The SHA-256 of the key, in lower-case hexadecimal, as `createApiKey` gives it. */
  hash: string
  /** The user for whom the key acts. */
  userId: Id
  /** The only tenant in which it works. Left out where `getTenant` is `null`. */
  tenant?: Id | null
  /** A list, or text with spaces between the names. */
  scopes: string | readonly string[]
  expiresAt: Date | null
  revokedAt: Date | null
}

/** An id as text, or nothing for what is no id. An ObjectId is known by a method, which JSON cannot forge. */
export function idText(value: unknown): string | undefined {
  const method = (value as { toHexString?: unknown } | null | undefined)?.toHexString
  const id: unknown = typeof method === 'function' ? method.call(value) : value
  if (typeof id === 'bigint' || Number.isSafeInteger(id)) return String(id)
  return typeof id === 'string' && id !== '' ? id : undefined
}

const ID: Rule = {
  expected: 'a string, a safe integer, a bigint or an ObjectId',
  test: (value) => idText(value) !== undefined,
}
const NO_TENANT: Rule = { expected: 'left out, since "getTenant" is null', test: (value) => value == null }
const SCOPES: Rule = {
  expected: 'a list of names, or text with spaces between them',
  test: (value) => typeof value === 'string' || rule.listOf(rule.text).test(value),
}
/** Not `undefined`: a column that was not selected, or has another name, must not read as "never". */
const MOMENT: Rule = {
  expected: 'a Date, or null for never',
  test: (value) => value === null || (types.isDate(value) && !Number.isNaN(value.getTime())),
}

/** Throws unless the record is whole, and is the one that was asked for. No message shows a value. */
export function checkStoredKey(found: StoredApiKey, hash: string, hasTenants: boolean): void {
  const rules: Record<keyof StoredApiKey, Rule> = {
    // A filter that a database layer has dropped finds somebody else's key.
    hash: { expected: 'the hash that was asked for', test: (value) => value === hash },
    id: ID,
    userId: ID,
    tenant: hasTenants ? ID : NO_TENANT,
    scopes: SCOPES,
    expiresAt: MOMENT,
    revokedAt: MOMENT,
  }
  for (const [name, { expected, test }] of Object.entries(rules)) {
    const value = found[name as keyof StoredApiKey]
    if (test(value)) continue
    const fault = value === undefined ? 'is missing, and must be' : 'must be'
    throw new XError(`apiKeyAuth: in the record that "find" gives, "${name}" ${fault} ${expected}`, {
      code: 'MISCONFIGURED',
      status: 500,
    })
  }
}
