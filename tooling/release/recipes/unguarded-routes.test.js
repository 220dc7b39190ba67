const { serve } = require('@x/test-kit')
const { listRoutes } = require('@x/router-kit')
const { nodeTest } = require('./node-test')
const { blocksOf, edited, run } = require('./page')
const { secret } = require('./session')

const code = `
  import { asGuard } from '@x/guard'
  import { createPermission, memoryAdapter } from '@x/rbac-core'
  import { jwtAuth } from '@x/router-kit'

  const signedIn = jwtAuth({ key: '${secret}', algorithms: ['HS256'] })
  const foreignSignIn = (req, res, next) => (req.user ? next() : res.sendStatus(401))
  const permission = createPermission({ adapter: memoryAdapter() })
  const showUser = (req, res) => res.end()
  const deletePost = showUser
  ${blocksOf('unguarded-routes', 'ts')[0]}`

const adding = (line) => ['  return app\n', `  ${line}\n  return app\n`]
const PLAIN = ['secureRouter(express(), { requireAuthorization: true })', 'express()']
const ci = (edits, env) =>
  nodeTest({ 'app.js': edited(code, ...edits), 'routes.test.js': blocksOf('unguarded-routes', 'js')[0] }, env)
const appWith = async (...edits) => (await run(edited(code, ...edits))).createApp()

const PASSES = { status: 0, passed: ['only these routes have no guard'] }
const FAILS = {
  status: 1,
  failed: ['only these routes have no guard'],
  output: expect.stringContaining('/export'),
}

test.each([
  ["the page's app", []],
  ['a plain app', [PLAIN]],
  [
    'a plain app with a route that has only sign-in',
    [PLAIN, adding("app.get('/export', signedIn, showUser)")],
  ],
])('CI passes on %s', (_name, edits) => {
  expect(ci(edits)).toMatchObject(PASSES)
})

test.each([
  ['a route without a guard', [adding("app.get('/export', showUser)")]],
  ['a route with only sign-in', [adding("app.get('/export', signedIn, showUser)")]],
  ['a new public route', [adding("app.get('/export', open(), showUser)")]],
  [
    'a route in a public router',
    [adding("app.use('/v2', open(), express.Router().get('/export', showUser))")],
  ],
  ['a route without a guard in a plain app', [PLAIN, adding("app.get('/export', showUser)")]],
])('CI fails on %s, and names it', (_name, edits) => {
  expect(ci(edits)).toMatchObject(FAILS)
})

test('trap: a route behind a setting is seen only with that setting', () => {
  const edits = [adding("if (process.env.WITH_EXPORT) app.get('/export', showUser)")]
  expect(ci(edits)).toMatchObject(PASSES)
  expect(ci(edits, { WITH_EXPORT: 'on' })).toMatchObject(FAILS)
})

test('trap: middleware that answers passes CI and serves strangers, unless it has a guard', async () => {
  const answers = "(req, res, next) => res.send('everything')"
  const bare = adding(`app.use('/export', ${answers})`)
  expect(ci([bare])).toMatchObject(PASSES)
  await (await serve(await appWith(bare))).get('/export').expect(200, 'everything')
  const guarded = adding(`app.use('/export', signedIn, permission.can('export'), ${answers})`)
  await (await serve(await appWith(guarded))).get('/export').expect(401)
})

test("trap: another library's sign-in counts only in asGuard", () => {
  const behind = (signIn) => [adding(`app.get('/export', ${signIn}, anyUser(), showUser)`)]
  expect(ci(behind('foreignSignIn'))).toMatchObject(FAILS)
  const wrapped = "asGuard(foreignSignIn, { kind: 'authenticated', description: 'A session' })"
  expect(ci(behind(wrapped))).toMatchObject(PASSES)
})

test('trap: the wrong guard passes CI, and shows in the requirements', async () => {
  const wrong = ["'posts:delete'", "'posts:read'"]
  expect(ci([wrong])).toMatchObject(PASSES)
  expect(listRoutes(await appWith(wrong)).at(-1)).toMatchObject({
    method: 'DELETE',
    requirements: [{ kind: 'authenticated' }, { names: ['posts:read'] }],
  })
})
