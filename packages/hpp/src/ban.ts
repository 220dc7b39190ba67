import { segmentsOf } from './clean/paths'
import type { Ban } from './clean/prune'
import { isContainer } from './clean/values'

/** `constructor` leads to a prototype only when something lies below it. `{"constructor":"Lotus"}` is data. */
function reachesPrototype(key: string, value: unknown): boolean {
  // No shorter key can hold either word.
  if (key.length < 9 || !(key.includes('__proto__') || key.includes('constructor'))) return false
  const segments = segmentsOf(key)
  const leading = isContainer(value) ? segments : segments.slice(0, -1)
  return segments.includes('__proto__') || leading.includes('constructor')
}

export function createBan(forbidden: readonly string[], removeOperators: boolean): Ban {
  if (forbidden.length === 0 && !removeOperators) return { key: reachesPrototype, value: () => false }
  const terms = new Set(forbidden)
  const isBanned = (segment: string) => terms.has(segment) || (removeOperators && segment.startsWith('$'))
  return {
    key: (key, value) => reachesPrototype(key, value) || terms.has(key) || segmentsOf(key).some(isBanned),
    value: (value) => terms.has(value),
  }
}
