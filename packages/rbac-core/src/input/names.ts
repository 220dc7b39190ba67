import { invalid } from './invalid'

/** An OpenID subject fits, and three such strings still fit in one index on every database. */
const MAX_LENGTH = 255
export const MAX_LIST_LENGTH = 100_000

/** PostgreSQL cannot store NUL, and UTF-8 turns every lone surrogate into the same character. */
const UNSTORABLE = /[\0\p{Surrogate}]/u

/** The quick check, for a name that is only compared in memory. */
export function readAskedName(value: unknown, label: string): string {
  if (typeof value === 'string' && value.length > 0 && value.length <= MAX_LENGTH) return value
  if (typeof value !== 'string' || value === '') throw invalid(label, 'a non-empty string', value)
  throw invalid(label, `at most ${MAX_LENGTH} characters long, not ${value.length}`, value)
}

/** A name that every database stores exactly. */
export function readName(value: unknown, label: string): string {
  const name = readAskedName(value, label)
  if (UNSTORABLE.test(name)) throw invalid(label, 'valid Unicode text without a NUL character', name)
  return name
}

/** A copy of the list, without repeats. */
export function readNames(value: unknown, label: string): string[] {
  return [...new Set(Array.from(readList(value, label), (name, i) => readName(name, `${label}[${i}]`)))]
}

/** "All of nothing" would admit everybody, so an empty question is a mistake. */
export function readAskedNames(value: unknown): readonly string[] {
  const names = readList(value, 'The list of permissions')
  if (names.length === 0) throw invalid('The list of permissions', 'non-empty', value)
  for (const name of names) readAskedName(name, 'Each permission name')
  return names as string[]
}

function readList(value: unknown, label: string): unknown[] {
  if (!Array.isArray(value)) throw invalid(label, 'an array of names', value)
  if (value.length > MAX_LIST_LENGTH) throw invalid(label, `at most ${MAX_LIST_LENGTH} names`, value.length)
  return value
}
