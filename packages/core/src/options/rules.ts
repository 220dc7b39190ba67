import { isThenable } from '../guard/and-then'
import { isErrorStatus } from '../http'

export interface Rule {
  /** Completes the sentence "it must be …". */
  readonly expected: string
  readonly test: (value: unknown) => boolean
  readonly required?: boolean
  /** It may be left out, but not given as `undefined`. */
  readonly defined?: boolean
  /** Keeps the value out of the message. */
  readonly secret?: boolean
}

const isText = (value: unknown) => typeof value === 'string' && value !== ''

/** The rules that `checkOptions` is usually given. An option is optional unless wrapped in `required`. */
export const rule = {
  anything: { expected: 'anything', test: () => true },
  boolean: { expected: 'true or false', test: (value: unknown) => typeof value === 'boolean' },
  function: { expected: 'a function', test: (value: unknown) => typeof value === 'function' },
  text: { expected: 'a non-empty string', test: isText },
  object: {
    expected: 'an object',
    test: (value: unknown) =>
      typeof value === 'object' && value !== null && !Array.isArray(value) && !isThenable(value),
  },
  errorStatus: { expected: 'an HTTP status from 400 to 599', test: isErrorStatus },

  integer: (min: number, max = Number.MAX_SAFE_INTEGER): Rule => ({
    expected: `a whole number ${max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`}`,
    test: (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
  }),
  oneOf: (...allowed: readonly string[]): Rule => ({
    expected: `one of ${allowed.map((name) => `"${name}"`).join(', ')}`,
    test: (value) => allowed.some((name) => name === value),
  }),
  listOf: (item: Rule, min = 0): Rule => ({
    expected: `${min > 0 ? 'a non-empty' : 'an'} array in which each item is ${item.expected}`,
    test: (value) => Array.isArray(value) && value.length >= min && Array.from(value).every(item.test),
  }),
  either: (...rules: readonly Rule[]): Rule => ({
    expected: rules.map(({ expected }) => expected).join(', or '),
    test: (value) => rules.some(({ test }) => test(value)),
  }),
  required: (inner: Rule): Rule => ({ ...inner, required: true }),
  /** For a check that an unset variable or a misspelt import must not switch off. */
  defined: (inner: Rule): Rule => ({ ...inner, defined: true }),
}
