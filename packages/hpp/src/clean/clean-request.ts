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

interface Earlier {
  whitelist: readonly string[]
  repeats: readonly Repeat[]
  /** What it left on the request. Unset once other middleware has replaced that. */
  value: unknown
}

/** What earlier middleware did to one part of a request, found by its `…Polluted` object. */
const earlier = new WeakMap<object, Earlier>()

/**
 * Cleans one part of a request, and returns nothing if it was clean at a glance. A later call adds to the
 * whitelist and gives those lists back. It never picks another value, since a guard may have seen the first.
 * Its `repeats` are all that any call has met and none has listed.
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
  // What a validator has put in its place was checked without the lists, so none is given back from then on.
  const isOurs = !before || before.value === input
  if (!rules.collapse) {
    const cleaned = clean(input, rules)
    if (before && isOurs) before.value = cleaned.value
    return pinned(req, part, cleaned)
  }

  const whitelist = [...(before?.whitelist ?? []), ...rules.collapse.whitelist]
  const aside: Repeat[] = []
  for (const repeat of before?.repeats ?? []) {
    if (isListed(repeat.keys, whitelist) && isOurs && isFields(input)) restore(input, repeat)
    else aside.push(repeat)
  }
  const cleaned = clean(input, { ...rules, collapse: { ...rules.collapse, whitelist } })
  const repeats = aside.concat(cleaned.repeats)
  req[record] = Object.fromEntries(repeats.map(({ keys, values }) => [keys.join('.'), values]))
  earlier.set(req[record], { whitelist, repeats, value: isOurs ? cleaned.value : undefined })
  return pinned(req, part, { ...cleaned, repeats: repeats.filter(({ keys }) => !isListed(keys, whitelist)) })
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
