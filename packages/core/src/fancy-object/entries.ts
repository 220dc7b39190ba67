type Produced<Value> = Value extends () => infer Result ? Result : Value

/**
 * One property to spread, or none. A function as the value is called, and only when the condition holds.
 *
 * @example
 * const menu = { home: '/', ...addIf(isAdmin, 'admin', '/admin') }
 */
export function addIf<Condition extends boolean, Key extends PropertyKey, Value>(
  condition: Condition,
  key: Key,
  value: Value,
): Condition extends true ? Record<Key, Produced<Value>> : Record<never, never>
export function addIf(condition: boolean, key: PropertyKey, value: unknown): object {
  if (!condition) return {}
  return { [key]: typeof value === 'function' ? (value as () => unknown)() : value }
}

/**
 * Several keys with one value, to spread.
 *
 * @example
 * const home = { ...multiKey(['editor', 'author'], '/drafts') }
 */
export function multiKey<const Keys extends readonly PropertyKey[], Value>(keys: Keys, value: Value) {
  return Object.fromEntries(keys.map((key) => [key, value])) as Record<Keys[number], Value>
}
