import { XError } from '../errors/x-error'
import { rule, type Rule } from './rules'
import { show } from './show'

/** The error for a mistake in how something was set up. */
export function optionError(owner: string, message: string, cause?: unknown): XError<'INVALID_OPTION'> {
  return new XError(`${owner}: ${message}`, { code: 'INVALID_OPTION', status: 500, cause })
}

/** Throws unless `value` keeps the rule. `label` names it in the message. */
export function checkValue(
  owner: string,
  label: string,
  value: unknown,
  { expected, test, secret }: Rule,
): void {
  if (test(value)) return
  const got = secret && value ? 'something else' : show(value)
  throw optionError(owner, `${label} must be ${expected}, but got ${got}`)
}

/**
 * Throws for the first option that is unknown, missing or wrong. An unknown one is refused because a
 * misspelt security option would otherwise switch its protection off in silence.
 *
 * @example
 * checkOptions('rateLimit', options, { limit: rule.required(rule.integer(1)), onRefuse: rule.function })
 */
export function checkOptions(owner: string, options: unknown, rules: Readonly<Record<string, Rule>>): void {
  // Secret, because a string in this place is most often a key that was meant to go inside the object.
  checkValue(owner, 'the options', options, { ...rule.object, secret: typeof options === 'string' })
  const given = options as Record<string, unknown>
  if ('httpVersion' in given && 'socket' in given)
    throw optionError(owner, `it was mounted without being called. Write ${owner}(…)`)
  for (const name of Object.keys(given)) {
    if (Object.hasOwn(rules, name)) continue
    throw optionError(owner, `unknown option ${show(name)}. The options are ${Object.keys(rules).join(', ')}`)
  }
  for (const [name, wanted] of Object.entries(rules)) {
    if (given[name] !== undefined || wanted.required || (wanted.defined && name in given))
      checkValue(owner, `option "${name}"`, given[name], wanted)
  }
}
