import { errorHandler, Refusal, createGuard } from '@x/core'
import { allOf, anyOf, guard, permissionsMw } from '@x/guard'
import { createPermission, memoryAdapter } from '@x/rbac-core'
import { jwtAuth } from '@x/router-kit'
import { expressVersions, serve, typeErrors } from '@x/test-kit'
import fc from 'fast-check'
import { sign } from 'jsonwebtoken'

const key = 'a secret that is long enough for a test'
const yes = guard(() => true)
const no = (status) => guard(() => false, { status })
const broken = guard(async () => Promise.reject(new Error('down')))

describe.each(expressVersions)('on %s', (_name, express) => {
  const behind = (...steps) =>
    serve(
      express()
        .get('/:id', ...steps, (_req, res) => res.send('in'))
        .use(errorHandler({ onError() {} })),
    )
  const status = async (...steps) => (await (await behind(...steps)).get('/1')).status

  test('only true admits, and the rest is a 403', async () => {
    expect(await status(guard(async (req) => req.params.id === '1'))).toBe(200)
    for (const answer of [false, 1, 'yes', {}, undefined]) expect(await status(guard(() => answer))).toBe(403)
  })

  test('the refusal can be worded, or returned', async () => {
    const api = await behind(guard(() => false, { status: 402, code: 'PLAN', message: 'Upgrade' }))
    expect((await api.get('/1').expect(402)).body).toMatchObject({ code: 'PLAN', detail: 'Upgrade' })
    expect(await status(guard(() => new Refusal({ status: 410 })))).toBe(410)
  })

  test('an error in a branch stays an error', async () => {
    for (const combined of [
      broken,
      anyOf(broken, yes),
      anyOf(no(403), broken),
      anyOf(allOf(yes, broken), yes),
    ]) {
      expect(await status(combined)).toBe(500)
    }
  })

  test('guards of different packages combine', async () => {
    const permission = createPermission({ adapter: memoryAdapter(), getUserId: (req) => req.auth?.sub })
    await permission.assign.permission('boss', 'users:read')
    const self = permissionsMw((req) => req.params.id === req.auth.sub, { handlePermissionErr: false })
    const machine = guard((req) => req.get('x-key') === 'machine')
    const signedIn = jwtAuth({ key, algorithms: ['HS256'] })
    const api = await behind(anyOf(allOf(signedIn, anyOf(permission.can('users:read'), self)), machine))
    const as = (sub) => api.get('/ann').auth(sign({ sub }, key), { type: 'bearer' })
    await as('boss').expect(200)
    await as('ann').expect(200)
    await as('bob').expect(403, { error: 'Forbidden', message: 'Missing permission: users:read' })
    await api
      .get('/ann')
      .expect(401)
      .expect('www-authenticate', /Bearer/)
    await api.get('/ann').set('x-key', 'machine').expect(200)
  })
})

test('any tree of guards decides as || and && do, asking no more than they would', async () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.record({ answer: fc.constantFrom(true, false, 'throws'), late: fc.boolean() }),
      fc.record({ any: fc.boolean(), of: fc.array(tie('tree'), { minLength: 1, maxLength: 3 }) }),
    ),
  }))
  function ask(leaf, asked) {
    asked.push(leaf)
    if (leaf.answer === 'throws') throw new Error('down')
    return leaf.answer
  }
  const model = (node, asked) =>
    node.of ? node.of[node.any ? 'some' : 'every']((each) => model(each, asked)) : ask(node, asked)
  const build = (node) =>
    node.of
      ? (node.any ? anyOf : allOf)(node.of.map(build))
      : guard(node.late ? async (req) => ask(node, req) : (req) => ask(node, req))
  async function outcome(decide) {
    const asked = []
    return [await (async () => (await decide(asked)) === true)().catch(() => 'error'), asked]
  }
  await fc.assert(
    fc.asyncProperty(tree, async (node) => {
      expect(await outcome((asked) => build(node).decide(asked))).toEqual(
        await outcome((asked) => model(node, asked)),
      )
    }),
  )
})

test('ready branches make no promise, and the first refusal is the answer', () => {
  expect(anyOf(no(401), yes).decide({})).toBe(true)
  expect(anyOf(no(401), no(403)).decide({}).status).toBe(401)
  expect(allOf(yes, no(402), no(403)).decide({}).status).toBe(402)
})

test('the requirement lists the branches', () => {
  const [a, b] = ['A', 'B'].map((description) => guard(() => true, { description }))
  expect(anyOf(a, b).requirement).toEqual({
    kind: 'anyOf',
    description: 'Any of (A; B)',
    match: 'any',
    of: [a.requirement, b.requirement],
  })
})

test('what is not a guard is refused at once', () => {
  const handler = createGuard({ name: 'h', requirement: yes.requirement, decide: () => true, respond() {} })
  expect(() => allOf()).toThrow('at least one guard')
  expect(() => anyOf(yes, () => true)).toThrow('argument 2 is a function, not a guard')
  expect(() => anyOf(jwtAuth({ key, algorithms: ['HS256'], optional: true }))).toThrow('not a guard')
  expect(() => anyOf(handler)).toThrow('also a handler')
  expect(() => guard(true)).toThrow('the predicate must be a function')
})

test('the types fit Express, and ask for a boolean', () => {
  const code = `
    import { anyOf, guard, permissionsMw } from '@x/guard'
    import express from 'express'
    express().get('/:id', anyOf(guard((req) => req.ip === '::1'), permissionsMw((req) => !!req.query.a)), (req) => req.params.id.length)
    // @ts-expect-error
    guard((req) => req.ip)`
  expect(typeErrors(__dirname, code)).toEqual([])
})
