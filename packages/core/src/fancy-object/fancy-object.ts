const OTHERWISE = Symbol('otherwise')

type WithFallback<Entries, Fallback> = {
  [Key in Exclude<keyof Entries, typeof OTHERWISE>]-?: undefined extends Entries[Key]
    ? Exclude<Entries[Key], undefined> | Fallback
    : Entries[Key]
} & { [key: string]: Exclude<Entries[keyof Entries], undefined> | Fallback }

export type FancyObject<Entries> = Entries extends { [OTHERWISE]: infer Fallback }
  ? WithFallback<Entries, Fallback>
  : Entries

/** `await` and `JSON.stringify` call these when they are functions. */
const HOOKS = ['then', 'toJSON']

/** The key of a fancy object's fallback. */
export function otherwise(): typeof OTHERWISE {
  return OTHERWISE
}

/**
 * A lookup table. A key that it lacks, or that holds `undefined`, gives the fallback. Nothing is inherited,
 * so a key from a request, such as `constructor`, is as missing as any other.
 *
 * @example
 * const limits = fancyObject({ team: 1000, [otherwise()]: 10 })
 */
export function fancyObject<Entries extends object>(entries: Entries): FancyObject<Entries> {
  const { [OTHERWISE]: fallback } = entries as Record<symbol, unknown>
  const table = Object.assign(Object.create(null), entries) as Record<PropertyKey, unknown>
  delete table[OTHERWISE]

  return new Proxy(table, {
    get(_, key) {
      if (table[key] !== undefined) return table[key]
      if (typeof key === 'symbol') return key === Symbol.toPrimitive ? () => '[object Object]' : undefined
      return typeof fallback === 'function' && HOOKS.includes(key) ? undefined : fallback
    },
  }) as FancyObject<Entries>
}

/** Reads a key that the type is known to have. */
export function access<Table extends object, Key extends keyof Table>(table: Table, key: Key): Table[Key] {
  return table[key]
}
