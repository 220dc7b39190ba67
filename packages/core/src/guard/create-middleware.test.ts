import { attempt, createGuard, createMiddleware, isGuard, Refusal } from '@x/core'
import { expressVersions, serve } from '@x/test-kit'

const requirement = { kind: 'test', description: 'A test' }
const ok = (_req, res) => res.json('handled')
const caught = (error, _req, res, _next) => res.status(500).json(error.message)

describe.each(expressVersions)('on %s', (_name, express) => {
  const call = async (step) => (await serve(express().get('/', step, ok).use(caught))).get('/')

  test('a middleware refuses as a guard does, and is not one', async () => {
    const step = createMiddleware({ name: 'step', decide: () => 'yes' })
    expect(isGuard(step)).toBe(false)
    expect((await call(step)).status).toBe(403)
  })

  test('`respond` runs in place of next, and only once admitted', async () => {
    const respond = (_req, res) => res.json('responded')
    const guardOf = (answer) => createGuard({ name: 'step', requirement, decide: () => answer, respond })
    expect(guardOf(true).responds).toBe(true)
    expect((await call(guardOf(true))).body).toBe('responded')
    expect((await call(guardOf(false))).status).toBe(403)
  })

  test('a `respond` that rejects is an error', async () => {
    const respond = () => Promise.reject(new Error('broken'))
    expect((await call(createMiddleware({ name: 'step', decide: () => true, respond }))).body).toBe('broken')
  })

  test('extensions join the problem details, and replace no standard member', async () => {
    const refusal = new Refusal({ status: 400, extensions: { errors: [1], status: 200 } })
    const { body } = await call(createMiddleware({ name: 'step', decide: () => refusal }))
    expect(body).toMatchObject({ status: 400, errors: [1] })
  })

  test('a decision that has answered by itself keeps its answer', async () => {
    const decide = (_req, res) => void res.status(418).json('mine')
    expect(await call(createMiddleware({ name: 'step', decide }))).toMatchObject({
      status: 418,
      body: 'mine',
    })
  })
})

test('attempt turns whatever is rejected into an error, and is silent on success', async () => {
  const fail = jest.fn()
  attempt(() => Promise.resolve(), fail)
  attempt(() => Promise.reject('route'), fail)
  await new Promise(setImmediate)
  expect(fail.mock.calls).toEqual([[expect.objectContaining({ code: 'GUARD_FAILED', cause: 'route' })]])
})
