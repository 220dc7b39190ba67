import { access, addIf, fancyObject, multiKey, otherwise } from '@x/core/fancy-object'
import { typeErrors } from '@x/test-kit'
import fc from 'fast-check'

const withFallback = (fallback, entries = {}) => fancyObject({ ...entries, [otherwise()]: fallback })

test('a key gives its value, and a missing one the fallback or undefined', () => {
  expect(fancyObject({ a: 1 }).a).toBe(1)
  expect(fancyObject({ a: 1 }).b).toBeUndefined()
  expect(access(withFallback(0, { a: 1 }), 'a')).toBe(1)
  expect(access(withFallback(0, { a: 1 }), 'b')).toBe(0)
})

test('undefined falls back, null does not, and "in" ignores the fallback', () => {
  const table = withFallback('other', { unset: undefined, empty: null })
  expect([table.unset, table.empty, 'missing' in table]).toEqual(['other', null, false])
})

test('it is a shallow copy', () => {
  const entries = { a: 1, [otherwise()]: 0 }
  const table = fancyObject(entries)
  table.a = 2
  entries.b = 3
  expect([entries.a, entries[otherwise()], table.a, table.b]).toEqual([1, 0, 2, 0])
})

test('addIf and multiKey spread into it', () => {
  const table = withFallback('other', {
    ...addIf(true, 'yes', 1),
    ...addIf(false, 'no', 2),
    ...multiKey(['a', 'b'], 3),
  })
  expect([table.yes, table.no, table.a, table.b]).toEqual([1, 'other', 3, 3])
})

test('addIf calls a function only when the condition holds', () => {
  const make = jest.fn(() => 1)
  expect([addIf(false, 'a', make), addIf(true, 'a', make)]).toEqual([{}, { a: 1 }])
  expect(make).toHaveBeenCalledTimes(1)
})

test('any text that is not a key gives the fallback, inherited names too', () => {
  const key = fc.oneof(fc.string(), fc.constantFrom(...Object.getOwnPropertyNames(Object.prototype)))
  fc.assert(fc.property(key, (name) => withFallback(7)[name] === 7 && fancyObject({})[name] === undefined))
  expect(withFallback(7).constructor).toBe(7)
})

test('the fallback has a symbol for a key, and stays out of keys and JSON', () => {
  const table = withFallback(() => 0, { a: 1 })
  expect(typeof otherwise()).toBe('symbol')
  expect([Reflect.ownKeys(table), JSON.stringify(table)]).toEqual([['a'], '{"a":1}'])
})

test('symbols do not fall back, so it can be put in a string', () => {
  expect(withFallback('other')[Symbol.iterator]).toBeUndefined()
  expect(`${withFallback('other')}`).toBe('[object Object]')
})

test('a function as the fallback does not make await hang', async () => {
  expect((await withFallback(() => 'called')).missing()).toBe('called')
})

test('__proto__ is an ordinary key', () => {
  for (const entries of [
    multiKey(['__proto__'], { admin: true }),
    addIf(true, '__proto__', { admin: true }),
  ]) {
    expect([entries.admin, fancyObject(entries).admin]).toEqual([undefined, undefined])
    expect(fancyObject(entries)['__proto__']).toEqual({ admin: true })
  }
})

test('the types follow the entries', () => {
  const code = `
    import { access, addIf, fancyObject, multiKey, otherwise } from '@x/core/fancy-object'
    const closed = fancyObject({ a: 1, ...multiKey(['b', 'c'], 'x'), ...addIf(true, 'd', () => true), ...addIf(false, 'e', 1) })
    const known: [number, string, boolean, number] = [closed.a, closed.c, closed.d, access(closed, 'a')]
    // @ts-expect-error
    closed.e
    // @ts-expect-error
    access(closed, 'missing')
    declare const maybe: boolean
    const unsure: number | undefined = fancyObject({ ...addIf(maybe, 'f', 1) }).f
    const open = fancyObject({ a: 1, [otherwise()]: 'other' })
    const own: number = open.a
    const any: string | number = open.missing
    // @ts-expect-error
    const wrong: boolean = open.missing`
  expect(typeErrors(__dirname, code)).toEqual([])
})
