import { errorHandler, isGuard } from '@x/core'
import { createPermission } from '@x/rbac-core'
import { expressVersions, serve } from '@x/test-kit'
import { failure, fresh, relay } from '../test/setup'

describe.each(expressVersions)('guards on %s', (_name, express) => {
  /** Returns a function that calls the guarded route with `req.user` set as given. */
  async function route(guard, onError = undefined) {
    const app = express().use((req, _res, next) => {
      req.user = JSON.parse(req.get('user'))
      next()
    })
    app.get('/:org', guard, (_req, res) => res.json('ok'))
    const api = await serve(onError ? app.use(errorHandler({ onError })) : app)
    return async (user, org = 'any') => {
      const { status, body } = await api.get(`/${org}`).set('user', JSON.stringify(user))
      return [status, body]
    }
  }
  const OK = [200, 'ok']
  const forbidden = (message) => [403, { error: 'Forbidden', message }]

  test.each([null, {}, { id: null }, { id: '' }])('the user %j gets a 401', async (user) => {
    const permission = fresh()
    for (const guard of [
      permission.can('a'),
      permission.canAny(['a']),
      permission.canAll(['a']),
      permission.hasRole('a'),
    ]) {
      expect(await (await route(guard))(user)).toEqual([
        401,
        { error: 'Unauthorized', message: 'User not authenticated' },
      ])
    }
  })

  test('can admits by a direct permission, a role or a group', async () => {
    const permission = fresh()
    await permission.roles.define('admin', { permissions: ['delete-posts'] })
    await permission.groups.create('managers', ['delete-posts'])
    await permission.assign.permission(0, 'delete-posts')
    await permission.assign.role(1, 'admin')
    await permission.groups.assign(2, 'managers')
    const call = await route(permission.can('delete-posts'))
    for (const id of [0, 1, '2']) expect(await call({ id })).toEqual(OK)
    expect(await call({ id: 3 })).toEqual(forbidden('Missing permission: delete-posts'))
  })

  test('canAny needs one, canAll needs each, and hasRole needs the role', async () => {
    const permission = fresh()
    const any = await route(permission.canAny(['edit', 'publish']))
    const all = await route(permission.canAll(['edit', 'publish']))
    const role = await route(permission.hasRole('admin'))
    const ann = { id: 'ann' }
    expect(await any(ann)).toEqual(forbidden('Missing permission: one of edit, publish'))
    expect(await role(ann)).toEqual(forbidden('Missing role: admin'))

    await permission.assign.permission('ann', 'edit')
    expect([await any(ann), await all(ann)]).toEqual([OK, forbidden('Missing permission: publish')])

    await permission.assign.permission('ann', 'publish')
    await permission.assign.role('ann', 'admin')
    expect([await all(ann), await role(ann)]).toEqual([OK, OK])
  })

  test('getUserId and getTenant say where to look, and may be async', async () => {
    const permission = fresh({
      getUserId: async (req) => req.user.sub,
      getTenant: async (req) => req.params.org,
    })
    await permission.assign.permission('ann', 'edit', { tenant: 'acme' })
    const call = await route(permission.can('edit'))
    expect(await call({ sub: 'ann' }, 'acme')).toEqual(OK)
    expect((await call({ sub: 'ann' }, 'other'))[0]).toBe(403)
    expect((await call({ id: 'ann' }, 'acme'))[0]).toBe(401)
  })

  test('an object as the user id is refused before any query', async () => {
    const link = relay()
    const call = await route(createPermission({ adapter: link.adapter }).can('a'), () => {})
    expect(await call({ id: { $ne: null } })).toMatchObject([400, { code: 'INVALID_INPUT' }])
    expect(link.calls).toEqual([])
  })

  test.each([
    ['is down', () => Promise.reject(new Error('secret host'))],
    ['hangs', () => new Promise(() => {})],
  ])('a store that %s gives 503 even for a cached user, and then recovers', async (_state, fault) => {
    const link = relay()
    const permission = createPermission({ adapter: link.adapter, cache: { maxStaleMs: 0 }, timeoutMs: 200 })
    await permission.assign.permission('ann', 'a')
    const [bare, handled] = [await route(permission.can('a')), await route(permission.can('a'), () => {})]
    expect(await bare({ id: 'ann' })).toEqual(OK)

    link.before = fault
    expect((await bare({ id: 'ann' }))[0]).toBe(503)
    const problem = { type: 'about:blank', title: 'Service Unavailable', status: 503, code: 'UNAVAILABLE' }
    expect(await handled({ id: 'ann' })).toEqual([503, problem])

    link.before = () => {}
    await new Promise((resolve) => setTimeout(resolve, 250))
    expect(await bare({ id: 'ann' })).toEqual(OK)
  })
})

test('a warm guard makes no query and no promise', async () => {
  const link = relay()
  const permission = createPermission({ adapter: link.adapter, cache: { maxStaleMs: 1e9 } })
  await permission.assign.permission('ann', 'a')
  await permission.for('ann')
  link.drain()

  const req = { user: { id: 'ann' } }
  expect(permission.can('a').decide(req, {})).toBe(true)
  expect(permission.can('b').decide(req, {})).toMatchObject({ status: 403 })
  expect(link.calls).toEqual([])
})

test('a guard states its requirement, and later edits of the list do not reach it', async () => {
  const names = ['a', 'b']
  const permission = fresh()
  const guard = permission.canAll(names)
  names.length = 0
  expect(isGuard(guard)).toBe(true)
  expect(guard.requirement).toMatchObject({ kind: 'permission', names: ['a', 'b'], match: 'all' })
  expect(permission.hasRole('r').requirement).toMatchObject({ kind: 'role', names: ['r'] })
  expect(await guard.decide({ user: { id: 1 } }, {})).not.toBe(true)
})

test.each([
  ['can', ''],
  ['can', ['a']],
  ['canAny', []],
  ['canAll', []],
  ['canAll', 'a'],
  ['canAll', ['a', undefined]],
  ['hasRole', undefined],
])('%s(%j) throws when the route is set up', (method, argument) => {
  expect(() => fresh()[method](argument)).toThrow(expect.objectContaining(failure('INVALID_INPUT')))
})
