/** Where a value is: a chain of keys, so that going deeper costs the same at any depth. */
export interface Path {
  parent: Path | undefined
  key: string
}

export function keysOf(last: Path): string[] {
  const keys = []
  for (let path: Path | undefined = last; path; path = path.parent) keys.push(path.key)
  return keys.reverse()
}

const SEPARATORS = /[.[\]]+/

/** `a[b].c` gives a, b and c. The simple parser leaves such a key whole, and later code may split it. */
export function segmentsOf(key: string): string[] {
  return key.split(SEPARATORS).filter((segment) => segment !== '')
}

/** One spelling for `a.b`, `a[b]` and a nested key, in which a path's beginnings are its ancestors. */
export function canonical(keys: readonly string[]): string {
  return `${keys.flatMap(segmentsOf).join('.')}.`
}
