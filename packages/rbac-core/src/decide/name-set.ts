/** Granted or denied names, compiled for lookup. A name that is asked about is always taken literally. */
export class NameSet {
  readonly #names: ReadonlySet<string>
  /** `posts:` for `posts:*`, and the empty string for `*`. Unset when there is no wildcard. */
  readonly #prefixes: ReadonlySet<string> | undefined

  constructor(names: readonly string[], literal = false) {
    const prefixes = literal ? [] : names.filter(isWildcard).map((name) => name.slice(0, -1))
    this.#names = new Set(names)
    this.#prefixes = prefixes.length > 0 ? new Set(prefixes) : undefined
  }

  covers(name: string): boolean {
    if (this.#names.has(name)) return true
    const prefixes = this.#prefixes
    if (prefixes === undefined) return false
    for (let colon = name.indexOf(':'); colon !== -1; colon = name.indexOf(':', colon + 1)) {
      if (prefixes.has(name.slice(0, colon + 1))) return true
    }
    return prefixes.has('')
  }

  /** The narrowest entry that covers the name. */
  match(name: string): string | undefined {
    return this.covers(name) ? namesCovering(name).find((entry) => this.#names.has(entry)) : undefined
  }
}

export function isWildcard(name: string): boolean {
  return name === '*' || name.endsWith(':*')
}

/** Whether granting or denying `entry` reaches `name`. */
export function covers(entry: string, name: string): boolean {
  return entry === name || (isWildcard(entry) && name.startsWith(entry.slice(0, -1)))
}

/** Every entry that would cover the name, narrowest first: `a:b:c`, `a:b:*`, `a:*`, `*`. */
export function namesCovering(name: string): string[] {
  const wildcards = [...name.matchAll(/:/g)].map(({ index }) => `${name.slice(0, index)}:*`)
  return [...new Set([name, ...wildcards.reverse(), '*'])]
}
