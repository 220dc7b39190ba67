const MAX_SHOWN = 60

/** Describes any value for a message: short, on one line, and without running the value's own code. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > MAX_SHOWN ? `${value.slice(0, MAX_SHOWN)}…` : value)
  }
  if (typeof value === 'function') return 'a function'
  if (typeof value === 'symbol') return 'a symbol'
  if (value instanceof Promise) return 'a promise'
  if (Array.isArray(value)) {
    const items = value.slice(0, 5).map((item) => (Array.isArray(item) ? '[…]' : show(item)))
    return `[${items.join(', ')}${value.length > 5 ? ', …' : ''}]`
  }
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}
