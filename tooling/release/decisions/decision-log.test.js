const { createHmac } = require('node:crypto')
const { definePolicy } = require('@x/can')
const { policyGuards } = require('@x/can/express')
const { decisionLog, errorHandler, Refusal, XError } = require('@x/core')
const { anyOf, asGuard, guard, permissionsMw } = require('@x/guard')
const { createPermission, memoryAdapter } = require('@x/rbac-core')
const { jwtAuth, withMiddleware } = require('@x/router-kit')
const { setDocMw } = require('@x/setdoc')
const { expressVersions, serve } = require('@x/test-kit')

const key = 'a secret that is long enough for a test'
const signed = [{ alg: 'HS256' }, { sub: 'ann' }]
  .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
  .join('.')
const token = `${signed}.${createHmac('sha256', key).update(signed).digest('base64url')}`
const ann = { authorization: `Bearer ${token}` }

const signedIn = jwtAuth({ key, algorithms: ['HS256'] })
const permission = createPermission({
  adapter: memoryAdapter(),
  getUserId: (req) => req.auth?.sub,
  getTenant: (req) => req.params.org,
})
const rules = policyGuards(
  definePolicy(() => ({ post: { read: false } })),
  { getViewer: () => ({ id: 7 }) },
)
const [yes, no] = [guard(() => true), guard(async () => false)]
const ok = (_req, res) => res.send('in')

afterEach(() => jest.restoreAllMocks())

describe.each(expressVersions)('on %s', (_name, express) => {
  async function logged(addRoutes, options) {
    const log = []
    const app = express().use(decisionLog({ onDecision: (decision) => log.push(decision), ...options }))
    addRoutes(app)
    return { log, api: await serve(app.use(errorHandler({ onError() {} }))) }
  }

  test('an entry has the route, requirement, user, tenant and reason, also from a sub-app', async () => {
    const inner = express()
    withMiddleware(inner, signedIn).get('/:org/posts', permission.can('posts:read'), ok)
    const { log, api } = await logged((app) => app.use(express.Router().use('/v1', inner)), {
      getRequestId: () => 1,
    })
    await api.get('/v1/acme/posts?page=2').set(ann).expect(403)
    const both = { enforced: true, method: 'GET', route: '/v1/:org/posts', userId: 'ann', requestId: '1' }
    expect(log).toEqual([
      {
        ...both,
        guard: 'jwtAuth',
        outcome: 'admitted',
        requirement: signedIn.requirement,
        reason: 'A valid bearer token',
      },
      {
        ...both,
        guard: 'can',
        outcome: 'refused',
        requirement: permission.can('posts:read').requirement,
        tenant: 'acme',
        status: 403,
        code: 'FORBIDDEN',
        reason: 'Missing permission: posts:read',
      },
    ])
  })

  test.each([
    [signedIn, { guard: 'jwtAuth', status: 401, code: 'TOKEN_INVALID' }],
    [jwtAuth({ key, algorithms: ['HS256'], optional: true }), { status: 401, requirement: undefined }],
    [permissionsMw(false, { denyMsg: 'Not yours' }), { status: 401, reason: 'Not yours' }],
    [rules.can('read', 'post'), { status: 403, userId: '7', requirement: { kind: 'policy' } }],
    [
      setDocMw(() => ({}), { authorize: rules.authorize('read', 'post') }),
      { guard: 'setDocMw', status: 403, userId: '7' },
    ],
    [
      setDocMw(
        () => ({}),
        () => ({ authorize: () => false }),
      ),
      { guard: 'setDocMw', status: 403 },
    ],
    [
      setDocMw(() => ({}), { authorize: () => false, forbiddenAsNotFound: true }),
      { status: 404, reason: 'Forbidden, and answered as missing' },
    ],
    [asGuard((_req, res) => res.sendStatus(401), signedIn.requirement), { guard: 'asGuard', status: 401 }],
  ])('the refusal of %p is one entry', async (step, entry) => {
    const { log, api } = await logged((app) => app.get('/', step, ok))
    await api.get('/').set({ authorization: 'Bearer wrong' }).expect(entry.status)
    expect(log).toMatchObject([{ outcome: 'refused', route: '/', ...entry }])
  })

  describe('a refusal that a handler throws', () => {
    const refusals = (log) => log.filter(({ outcome }) => outcome !== 'admitted')
    const throwing = (error) => (_req, _res, next) => next(error)

    test.each([
      ['its own router', (router) => router.use(errorHandler())],
      ['the app', (router) => router],
    ])('has its route, user and tenant, with errorHandler on %s', async (_case, finish) => {
      const router = express.Router({ mergeParams: true })
      router.put('/members/:id', (req, _res, next) => {
        permission
          .as('ann')
          .assign.permission(req.params.id, 'posts:read', { tenant: req.params.org })
          .catch(next)
      })
      const { log, api } = await logged((app) => app.use('/orgs/:org', signedIn, finish(router)), {
        getTenant: (req) => req.params.org,
      })
      const { body } = await api.put('/orgs/acme/members/bob').set(ann).expect(403)
      expect(refusals(log)).toEqual([
        {
          guard: 'errorHandler',
          outcome: 'refused',
          enforced: true,
          method: 'PUT',
          route: '/orgs/:org/members/:id',
          userId: 'ann',
          tenant: 'acme',
          status: 403,
          code: 'UNAUTHORIZED',
          reason: body.detail,
        },
      ])
    })

    test('has the tenant of its viewer, and never a message that the client is not told', async () => {
      const hidden = Object.assign(new Error('No row for the token s3cret'), { status: 404 })
      const { log, api } = await logged((app) =>
        app.get('/:org', signedIn, (req, _res, next) => permission.viewerOf(req).then(() => next(hidden))),
      )
      await api.get('/acme').set(ann).expect(404)
      expect(refusals(log)).toMatchObject([
        { tenant: 'acme', code: 'NOT_FOUND', reason: 'Missing, or hidden from the user' },
      ])
    })

    test.each([
      ['a 401 where no guard ran', 401, [], ['errorHandler']],
      ['a 404 where no guard ran', 404, [], []],
      ['bad input', 400, [yes], []],
      ['a failure', 500, [yes], []],
    ])('%s', async (_case, status, guards, expected) => {
      const { log, api } = await logged((app) =>
        app.use(...guards, throwing(new XError('No', { code: 'NO', status }))),
      )
      await api.get('/').expect(status)
      expect(refusals(log).map((each) => each.guard)).toEqual(expected)
    })

    test('is not logged again when a guard threw it', async () => {
      const failing = guard(() => Promise.reject(new XError('No', { code: 'NO', status: 403 })))
      const { log, api } = await logged((app) => app.get('/', yes, failing, ok))
      await api.get('/').expect(403)
      expect(refusals(log).map((each) => each.guard)).toEqual(['guard'])
    })
  })

  test('branches are logged as not enforced, and a plain 404 is not logged', async () => {
    const { log, api } = await logged((app) =>
      app.get(
        '/',
        anyOf(no, yes, no),
        setDocMw(() => null),
        ok,
      ),
    )
    await api.get('/').expect(404)
    expect(log.map((each) => [each.guard, each.outcome, each.enforced])).toEqual([
      ['guard', 'refused', false],
      ['guard', 'admitted', false],
      ['anyOf', 'admitted', true],
    ])
  })

  test('no token is logged from a path, a query, a refusal, an error or a whole user', async () => {
    const echoing = guard(
      (req) => new Refusal({ message: `Unknown key ${req.query.key ?? req.headers.authorization}` }),
    )
    const failing = guard(() => Promise.reject(new Error(token)))
    const inner = express.Router().get('/echo/:again', echoing, ok).get('/fail', failing, ok)
    const { log, api } = await logged((app) => app.use('/v1/:id/invite-:token', yes, inner), {
      getUserId: () => ({ token }),
    })
    await api.get(`/v1/1/invite-${token}/echo/${token}?key=${token}`).expect(403)
    await api.get(`/v1/1/invite-a%20b/echo/x`).set(ann).expect(403)
    await api.get(`/v1/1/invite-${token}/fail`).expect(500)
    expect(JSON.stringify(log)).not.toContain(token.slice(-20))
    expect(log.filter(({ outcome }) => outcome !== 'admitted')).toMatchObject([
      { route: '/v1/:id/:token/echo/:again', reason: 'Unknown key [hidden]' },
      { route: '/v1/:id/:token/echo/:again', reason: 'Unknown key Bearer [hidden]' },
      { route: '/v1/:id/:token/fail', outcome: 'failed', status: 500, code: 'GUARD_FAILED' },
    ])
  })

  test('the route is right after another router has passed the request on', async () => {
    const passing = express.Router().get('/b', (_req, _res, next) => next())
    const { log, api } = await logged((app) =>
      app
        .use('/:first', passing)
        .use('/a', yes)
        .get('/a/:last', yes, (req, res) => res.json(req.baseUrl)),
    )
    await api.get('/a/b').expect(200, '""')
    expect(log.map(({ route }) => route)).toEqual(['/a', '/a/:last'])
  })

  test.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', () => Promise.reject(new Error('full'))],
    ['changes the entry', (decision) => Object.assign(Object(decision), { outcome: 'admitted' })],
    ['never settles', () => new Promise(() => {})],
  ])('a hook that %s changes no decision, and no other log', async (_case, hook) => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    const seen = []
    const second = decisionLog({ onDecision: ({ outcome }) => seen.push(outcome), getTenant: () => hook({}) })
    const { api } = await logged((app) => app.use(second, second).get('/in', yes, ok).get('/out', no, ok), {
      onDecision: hook,
    })
    await api.get('/in').expect(200)
    await api.get('/out').expect(403)
    expect(seen).toEqual(['admitted', 'refused'])
  })
})

test('a ready decision is still made in the same tick, and a request without a log is not touched', () => {
  const [onDecision, next] = [jest.fn(), jest.fn()]
  const [plain, watched] = [{}, {}]
  decisionLog({ onDecision })(watched, {}, () => yes(watched, {}, next))
  yes(plain, {}, next)
  expect([next.mock.calls.length, onDecision.mock.calls.length, Reflect.ownKeys(plain)]).toEqual([2, 1, []])
})

test('a missing or misspelt option throws', () => {
  expect(() => decisionLog({})).toThrow('onDecision')
  expect(() => decisionLog({ onDecision() {}, getUser() {} })).toThrow('unknown option')
})
