import { IncomingMessage } from 'node:http'
import { checkOptions, rule, show } from '@x/core/options'
import fc from 'fast-check'

const rules = {
  limit: rule.required(rule.integer(1, 9)),
  keep: rule.oneOf('first', 'last'),
  names: rule.either(rule.text, rule.listOf(rule.text, 1)),
  key: { ...rule.function, secret: true },
}

test('options that keep the rules pass', () => {
  expect(() => checkOptions('thing', { limit: 1, keep: undefined, names: ['a'] }, rules)).not.toThrow()
})

test.each([
  [{}, 'thing: option "limit" must be a whole number from 1 to 9, but got undefined'],
  [{ limit: 1.5 }, 'but got 1.5'],
  [{ limit: 1, keep: 'Last' }, 'option "keep" must be one of "first", "last", but got "Last"'],
  [{ limit: 1, names: ['a', 2] }, 'but got ["a", 2]'],
  [{ limit: 1, names: new Array(1) }, 'option "names"'],
  [{ limit: 1, kep: 'last' }, 'unknown option "kep". The options are limit, keep, names, key'],
  [{ limit: 1, constructor: 1 }, 'unknown option "constructor"'],
  [{ limit: 1, key: 'hunter2' }, 'must be a function, but got something else'],
  ['hunter2', 'the options must be an object, but got something else'],
  [Promise.resolve({ limit: 1 }), 'the options must be an object, but got a promise'],
  [new IncomingMessage(null), 'it was mounted without being called. Write thing(…)'],
  [null, 'the options must be an object, but got null'],
])('case %# is refused', (options, message) => {
  const refusal = { code: 'INVALID_OPTION', message: expect.stringContaining(message) }
  expect(() => checkOptions('thing', options, rules)).toThrow(expect.objectContaining(refusal))
})

test('a defined option may be left out, but not given as undefined', () => {
  const check = (options) => () => checkOptions('thing', options, { audience: rule.defined(rule.text) })
  expect(check({})).not.toThrow()
  expect(check({ audience: undefined })).toThrow('option "audience" must be a non-empty string')
})

test('show describes anything on one short line', () => {
  const long = fc.string({ unit: 'binary', size: 'large' })
  fc.assert(
    fc.property(fc.oneof(long, fc.anything({ withNullPrototype: true })), (value) => {
      expect(show(value)).toMatch(/^[^\r\n]{1,2000}$/)
    }),
  )
})
