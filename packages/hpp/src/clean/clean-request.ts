import { clean, isFlatAndClean, type Cleaned, type CleanRules } from './clean'
import { isListed, restore, type Repeat } from './collapse'
import { isFields, type Fields } from './values'

export type Part = 'query' | 'body'

export interface CleanableRequest {
  query?: unknown
  body?: unknown
  queryPolluted?: Fields
  bodyPolluted?: Fields
}

/** What earlier middleware did to one part of a request, found by its `…Polluted` object. */
const earlier = new WeakMap<
  object,
  { whitelist: readonly string[]; repeats: readonly Repeat[]; value: unknown }
>()

/**
 * Cleans one part of a request, and returns nothing if it was clean at a glance. A later call adds to the
 * whitelist and gives those lists back. It never picks another value, since a guard may have seen the first.
 * Its `repeats` are all that are still set aside.
 */
export function cleanRequest(req: CleanableRequest, part: Part, rules: CleanRules): Cleaned | undefined {
  const input = req[part]
  const record = part === 'query' ? 'queryPolluted' : 'bodyPolluted'
  const before = req[record] && earlier.get(req[record])
  if (!before && isFlatAndClean(input, rules)) {
    pin(req, part, input)
    if (rules.collapse && input) req[record] ??= {}
    return undefined
  }
  if (!rules.collapse) return pinned(req, part, clean(input, rules))

  const whitelist = [...(before?.whitelist ?? []), ...rules.collapse.whitelist]
  const aside: Repeat[] = []
  for (const repeat of before?.repeats ?? []) {
    // What a validator has put in its place was checked without the list.
    if (isListed(repeat.keys, whitelist) && input === before?.value && isFields(input)) restore(input, repeat)
    else aside.push(repeat)
  }
  const cleaned = clean(input, { ...rules, collapse: { ...rules.collapse, whitelist } })
  const repeats = aside.concat(cleaned.repeats)
  req[record] = Object.fromEntries(repeats.map(({ keys, values }) => [keys.join('.'), values]))
  earlier.set(req[record], { whitelist, repeats, value: cleaned.value })
  return pinned(req, part, { ...cleaned, repeats })
}

function pinned(req: CleanableRequest, part: Part, cleaned: Cleaned): Cleaned {
  pin(req, part, cleaned.value)
  return cleaned
}

/** Express 5 parses `req.query` anew at each read, and a sub-app may parse it differently. */
function pin(req: CleanableRequest, part: Part, value: unknown): void {
  if (value === undefined || (Object.hasOwn(req, part) && req[part] === value)) return
  Object.defineProperty(req, part, { value, writable: true, enumerable: true, configurable: true })
}
