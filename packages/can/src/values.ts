export type Fields = Record<string, unknown>

/** What a rule compares with. An id is kept as its text, and a bigint only when no number equals it. */
export type Operand = string | number | bigint | boolean | Date

// @x/core has two of these tests. Copies keep the browser bundle small, and let V8 tune them to records alone.

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null

/** By its method, since a date from another frame or sandbox is no instance of this `Date`. */
export const isDate = (value: unknown): value is Date =>
  isObject(value) && typeof value.getTime === 'function'

export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof value.then === 'function'

/** A promise or a list has none of the fields, and would pass for a record in which all are null. */
export function isRecord(value: unknown): value is Fields {
  return isObject(value) && !Array.isArray(value) && !isThenable(value)
}

const ISO_DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/

/** The time of a date, also of one that went through JSON. NaN for anything else. */
export function timeOf(value: unknown): number {
  if (typeof value === 'string') return ISO_DATE.test(value) ? Date.parse(value) : NaN
  return isDate(value) ? value.getTime() : NaN
}

/** Whether the text is just what JSON makes of a date. */
export const isDateText = (value: unknown): value is string =>
  typeof value === 'string' && value.length === 24 && new Date(timeOf(value)).toJSON() === value

/** One form for what a database client may return in several. Dates, lists and other objects stay as they are. */
export function simplify(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value
  if (!isObject(value)) return value
  if (typeof value.toHexString === 'function') return (value.toHexString as () => unknown)()
  if (value.sub_type === 4 && typeof value.toUUID === 'function')
    return simplify((value.toUUID as () => unknown)())
  // Decimals and 64-bit integers. The tag counts only on a class, since JSON can carry any key.
  const isNumber =
    typeof value.toNumber === 'function' ||
    (['Decimal128', 'Double'].includes(value._bsontype as string) && !isPlainObject(value))
  return isNumber ? Number((value as { toString(): string }).toString()) : value
}

/** An object or a list, as opposed to one value in an object's form. */
export const hasFields = (value: unknown): value is Fields => isObject(simplify(value)) && !isDate(value)

/** Without any of the members by which this file knows another kind of object. One look settles that for most records. */
export const isUnmarked = (value: Fields) =>
  (value.toHexString ?? value.toUUID ?? value.toNumber ?? value._bsontype ?? value.getTime ?? value.then) ===
  undefined

/** A populated reference stands for its id. */
export function comparable(value: unknown): unknown {
  return simplify(isObject(value) ? (value._id ?? value) : value)
}

/** An id and a date are text, as they are in JSON. */
export function kindOf(value: unknown): string {
  if (typeof value === 'bigint') return 'number'
  return isObject(value) ? 'string' : typeof value
}

export const isTime = (value: unknown) => isDate(value) || isDateText(value)
