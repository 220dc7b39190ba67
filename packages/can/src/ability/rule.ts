import { checkObject, expected, within } from '../policy-error'
import { copyList, copyWhere, type Revive } from '../where/copy-where'
import { checkPath } from '../where/paths'
import { simplify, type Fields } from '../where/values'

export interface Rule {
  effect: 'allow' | 'deny'
  actions: string[]
  subject: string
  where: Fields | undefined
  fields: string[] | undefined
  because: string | undefined
}

const OPTIONS = ['where', 'fields', 'because']

function checkText(text: unknown, place: string): string {
  return typeof text === 'string' && text !== '' ? text : expected(place, 'a string', text)
}

/** `where` and `fields` count even when they hold `undefined`, since leaving one out would widen the rule. */
export function makeRule(
  effect: Rule['effect'],
  action: unknown,
  subject: unknown,
  given: unknown,
  place: string,
  revive: Revive = simplify,
): Rule {
  const options = checkObject(given, place, OPTIONS)
  return {
    effect,
    actions: Array.isArray(action) ? copyList(action, place, checkText) : [checkText(action, place)],
    subject: checkText(subject, place),
    where: 'where' in options ? copyWhere(options.where, within(place, 'where'), revive) : undefined,
    fields: 'fields' in options ? copyList(options.fields, within(place, 'fields'), checkPath) : undefined,
    because: options.because === undefined ? undefined : checkText(options.because, within(place, 'because')),
  }
}
