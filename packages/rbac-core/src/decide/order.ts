import { grantKey } from './grants'
import type { Grant } from '../types/records'

/** Orders by code point, as a binary collation does. JavaScript's own order differs above U+FFFF. */
export function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length)
  let index = 0
  while (index < shared && a.charCodeAt(index) === b.charCodeAt(index)) index++
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1)
}

export function sortedNames(names: Iterable<string>): string[] {
  return [...new Set(names)].sort(compareText)
}

export function sortedGrants(grants: readonly Grant[]): Grant[] {
  return grants
    .map((grant) => ({ grant, key: grantKey(grant) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ grant }) => grant)
}
