import { createGuard, isGuard, Refusal, XError } from '@x/core'
import { expressVersions, serve } from '@x/test-kit'
import fc from 'fast-check'

const requirement = { kind: 'test', description: 'A test' }
const guardOf = (decide) => createGuard({ name: 'underTest', requirement, decide })
const throwing = (value) => () => {
  throw value
}

describe.each(expressVersions)('a guard on %s', (_name, express) => {
  async function call(decide) {
    const seen = { handled: 0, errors: [] }
    const handler = (_req, res) => res.json({ handled: ++seen.handled })
    const app = express()
      .get('/', guardOf(decide), handler)
      .get('/', handler)
      .use((error, _req, _res, next) => {
        seen.errors.push(error)
        next(error)
      })
    const { status, body, headers } = await (await serve(app)).get('/')
    return { status, body, headers, ...seen }
  }

  test.each([() => true, async () => true])('admits on true (%#)', async (decide) => {
    expect(await call(decide)).toMatchObject({ status: 200, handled: 1, errors: [] })
  })

  test.each([false, undefined, null, 1, 'true', {}, { status: 200 }, [true]])(
    'refuses %j',
    async (answer) => {
      for (const decide of [() => answer, async () => answer]) {
        expect(await call(decide)).toMatchObject({ status: 403, handled: 0, body: { code: 'FORBIDDEN' } })
      }
    },
  )

  test('answers a refusal as problem details, with its headers', async () => {
    const refusal = new Refusal({
      status: 429,
      code: 'SLOW',
      message: 'Wait',
      headers: { 'Retry-After': '3' },
    })
    const { body, headers } = await call(() => refusal)
    expect(body).toEqual({
      type: 'about:blank',
      title: 'Too Many Requests',
      status: 429,
      code: 'SLOW',
      detail: 'Wait',
    })
    expect(headers['content-type']).toMatch(/^application\/problem\+json/)
    expect(headers['retry-after']).toBe('3')
  })

  test("sends a refusal's own body as it is", async () => {
    const { status, body } = await call(() => new Refusal({ status: 401, body: { no: 1 } }))
    expect([status, body]).toEqual([401, { no: 1 }])
  })

  test("passes a refusal's error on", async () => {
    const error = new XError('No', { code: 'NO', status: 402 })
    expect(await call(() => new Refusal({ error }))).toMatchObject({
      status: 402,
      handled: 0,
      errors: [error],
    })
  })

  test('passes an outage on as an error, with its status', async () => {
    const error = new XError('Down', { code: 'DOWN', status: 503 })
    for (const decide of [throwing(error), () => Promise.reject(error)]) {
      expect(await call(decide)).toMatchObject({ status: 503, handled: 0, errors: [error] })
    }
  })

  test.each([undefined, null, 0, '', false, 'route', 'router'])('stops when %j is thrown', async (value) => {
    for (const decide of [throwing(value), () => Promise.reject(value)]) {
      expect(await call(decide)).toMatchObject({
        status: 500,
        handled: 0,
        errors: [{ code: 'GUARD_FAILED' }],
      })
    }
  })

  test('heeds only the first answer of a thenable', async () => {
    const twice = () => ({ then: (resolve) => [resolve(false), resolve(true)] })
    expect(await call(twice)).toMatchObject({ status: 403, handled: 0 })
  })

  test('reports a refusal that cannot be sent', async () => {
    const { status, errors } = await call(async () => new Refusal({ body: { big: 1n } }))
    expect([status >= 400, errors.length]).toEqual([true, 1])
  })
})

test('a ready decision reaches next in the same tick', () => {
  const next = jest.fn()
  guardOf(() => true)({}, {}, next)
  expect(next.mock.calls).toEqual([[]])
})

test('what next throws does not call it again', () => {
  const next = jest.fn(throwing(new Error('downstream')))
  expect(() => guardOf(() => true)({}, {}, next)).toThrow('downstream')
  expect(next).toHaveBeenCalledTimes(1)
})

test('nothing but true is ever an admitting decision', () => {
  fc.assert(
    fc.property(fc.anything({ withBoxedValues: true, withBigInt: true }), (answer) => {
      const decision = guardOf(() => answer).decide({}, {})
      expect(answer === true ? decision === true : decision instanceof Refusal).toBe(true)
    }),
  )
})

test('a guard carries its name and a frozen copy of its requirement', () => {
  const names = ['a']
  const guard = createGuard({ name: 'named', requirement: { ...requirement, names }, decide: () => true })
  names.push('b')
  expect([guard.name, guard.length]).toEqual(['named', 3])
  expect(guard.requirement).toEqual({ ...requirement, names: ['a'] })
  expect(Object.isFrozen(guard.requirement.names)).toBe(true)
})

test('isGuard knows a guard from a look-alike', () => {
  const guard = guardOf(() => true)
  expect([guard, Object.assign(() => {}, guard), null].map(isGuard)).toEqual([true, false, false])
})

test('mistakes in the setup throw at once', () => {
  expect(() => guardOf('yes')).toThrow('createGuard: option "decide" must be a function, but got "yes"')
  expect(() => createGuard({ name: 'a', requirement: {}, decide() {} })).toThrow('requirement.kind')
  expect(() => new Refusal({ status: 200 })).toThrow('from 400 to 599, but got 200')
})
