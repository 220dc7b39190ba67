import { types } from 'node:util'
import { invalid } from './invalid'

const ISO_MOMENT = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d)$/
const END_OF_9999 = Date.UTC(10_000, 0)

/** Numbers and strings without an offset are refused, since their unit or their zone would be a guess. */
export function readExpiry(value: unknown, label: string): Date | null {
  if (value == null) return null
  const time = types.isDate(value) ? value.getTime() : parse(value)
  if (time >= 0 && time < END_OF_9999) return new Date(time)
  const expected = 'a valid Date, or a string like "2030-01-31T12:00:00Z", in the years 1970 to 9999'
  throw invalid(label, expected, types.isDate(value) ? String(value) : value)
}

function parse(value: unknown): number {
  const [text, day] = (typeof value === 'string' && ISO_MOMENT.exec(value)) || []
  if (!text || !day) return NaN
  // Date.parse would read 30 February as a day in March.
  return new Date(day).getUTCDate() === Number(day.slice(8)) ? Date.parse(text) : NaN
}
