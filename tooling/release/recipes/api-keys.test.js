const { createHash } = require('node:crypto')
const { readFileSync } = require('node:fs')
const { errorHandler } = require('@x/core')
const { allOf, anyOf } = require('@x/guard')
const { rbacAdmin } = require('@x/rbac-admin')
const { createPermission, EVERY_TENANT } = require('@x/rbac-core')
const { prismaAdapter } = require('@x/rbac-prisma')
const { anyUser, secureRouter } = require('@x/router-kit')
const { serve } = require('@x/test-kit')
const express = require('express')
const { describeOnSql } = require('./databases')
const { blocksOf, run } = require('./page')
const { sessionOf, signedIn } = require('./session')

const done = (_req, res) => res.end()

test("the tests' client has the page's model", () => {
  const models = readFileSync(require.resolve('../examples/models.prisma'), 'utf8')
  expect(models).toContain(blocksOf('api-keys', 'prisma')[0])
})

describeOnSql('on $name', (database) => {
  let api, prisma, permission, sessionOrKey, acme, log, runSql

  beforeEach(async () => {
    const created = await database.create()
    prisma = created.connect()
    runSql = created.runSql
    log = []
    const app = secureRouter(express(), { requireAuthorization: true })
    const recipe = await run(blocksOf('api-keys', 'ts').join('\n'), {
      app,
      express,
      prisma,
      signedIn,
      adapter: prismaAdapter(prisma),
      listPosts: done,
      deletePost: done,
      console: { log: (line) => log.push(JSON.parse(line)) },
    })
    permission = recipe.permission
    sessionOrKey = recipe.sessionOrKey
    app.get('/me', sessionOrKey, anyUser(), done)
    app.get('/orgs/:org/sign-in-only', sessionOrKey, anyUser(), async (req, res) => {
      const { id, tenant, access } = await permission.viewerOf(req)
      const check = await permission.check.can(id, 'posts:delete', { tenant })
      res.json({ check, viewer: access.can('posts:delete') })
    })
    app.use('/orgs/:org/admin', sessionOrKey, anyUser(), rbacAdmin(permission))
    api = await serve(app.use(errorHandler({ onError() {} })))

    await permission.roles.sync({
      owner: { permissions: ['posts:*', 'keys:manage'] },
      reader: { permissions: ['posts:read', 'keys:manage'] },
    })
    acme = permission.tenant('acme')
    await acme.assign.role('ann', 'owner')
    await acme.assign.role('rita', 'reader')
    await permission.tenant('zeta').assign.role('ann', 'owner')
  })

  const ask = (headers, scopes) => api.post('/orgs/acme/keys').set(headers).send({ scopes })
  async function issue(owner, ...scopes) {
    const { body } = await ask(sessionOf(owner), scopes).expect(201).expect('Cache-Control', 'no-store')
    return { ...body, headers: { 'x-api-key': body.key } }
  }
  const read = ({ headers }, org = 'acme') => api.get(`/orgs/${org}/posts`).set(headers)
  const remove = ({ headers }) => api.delete('/orgs/acme/posts/1').set(headers)
  const revoke = ({ id }, org = 'acme', headers = sessionOf('ann')) =>
    api.delete(`/orgs/${org}/keys/${id}`).set(headers)

  test('only a hash is stored, and it does not work as a key', async () => {
    const { key } = await issue('ann', 'posts:read')
    const [stored] = await prisma.apiKey.findMany()
    expect(stored.hash).toBe(createHash('sha256').update(key).digest('hex'))
    expect(JSON.stringify(stored)).not.toContain(key.slice('key_'.length))
    await read({ headers: { 'x-api-key': stored.hash } }).expect(401)
    await read({ headers: {} }).expect(401)
  })

  test('a key does only what its scopes and its owner both allow, and a session all that its user may', async () => {
    const narrow = await issue('ann', 'posts:read')
    await read(narrow).expect(200)
    await remove(narrow).expect(403)
    await remove(await issue('ann', 'posts:read', 'posts:delete')).expect(200)
    await remove({ headers: sessionOf('ann') }).expect(200)

    await ask(sessionOf('rita'), ['posts:delete']).expect(403, /a scope that you lack/)
    const wide = await issue('ann', 'posts:read', 'posts:delete')
    await acme.setRoles('ann', ['reader'])
    await read(wide).expect(200)
    await remove(wide).expect(403)
  })

  test('a key works in its organisation only, though its owner has another', async () => {
    const key = await issue('ann', 'posts:read')
    await read({ headers: sessionOf('ann') }, 'zeta').expect(200)
    await read(key, 'zeta').expect(403)
    await api.get('/me').set(key.headers).expect(403)
  })

  test('keys are managed only from a session that may, and get only the listed scopes', async () => {
    const key = await issue('ann', 'posts:read')
    await ask(key.headers, ['posts:read']).expect(401)
    await revoke(key, 'acme', key.headers).expect(401)
    await ask(sessionOf('eve'), ['posts:read']).expect(403)
    await revoke(key, 'acme', sessionOf('eve')).expect(403)
    await ask(sessionOf(undefined), ['posts:read']).expect(401)
    for (const scopes of [['*'], ['posts:read *'], []]) await ask(sessionOf('ann'), scopes).expect(400)
  })

  test('a revocation holds at once, for that key, and only from its organisation', async () => {
    const [key, other] = [await issue('ann', 'posts:read'), await issue('ann', 'posts:read')]
    await revoke(key, 'zeta').expect(404)
    await read(key).expect(200)
    await revoke(key).expect(204)
    await read(key).expect(401)
    await read(other).expect(200)
  })

  test('an expired key is refused', async () => {
    const key = await issue('ann', 'posts:read')
    await prisma.apiKey.updateMany({ data: { expiresAt: new Date(0) } })
    await read(key).expect(401)
  })

  test('a failed lookup admits nobody', async () => {
    const key = await issue('ann', 'posts:read')
    await runSql('DROP TABLE "ApiKey"')
    await read(key).expect(503)
  })

  test("the log has the key's id for what it did and was refused, and never the key", async () => {
    const key = await issue('ann', 'posts:read')
    const named = { enforced: true, userId: 'ann', tenant: 'acme' }
    await read(key).expect(200)
    expect(log.at(-1)).toMatchObject({ ...named, outcome: 'admitted', apiKeyId: key.id })
    await remove(key).expect(403)
    expect(log.at(-1)).toMatchObject({ ...named, code: 'INSUFFICIENT_SCOPE', apiKeyId: key.id })

    await revoke(key).expect(204)
    await read(key).expect(401)
    expect(log.at(-1)).toMatchObject({ ...named, code: 'API_KEY_REVOKED', apiKeyId: key.id })
    expect(JSON.stringify(log)).not.toContain(key.key)
  })

  test('requireAuthorization refuses a route that has only sessionOrKey', () => {
    const router = secureRouter({ requireAuthorization: true })
    expect(() => router.get('/export', sessionOrKey, done)).toThrow('anyUser()')
  })

  test('traps: sign-in alone and check.can ignore scopes, and viewerOf obeys them', async () => {
    const { headers } = await issue('ann', 'posts:read')
    await api.get('/orgs/acme/sign-in-only').set(headers).expect(200, { check: true, viewer: false })
  })

  test("trap: a removed member's key works again when they return", async () => {
    const key = await issue('rita', 'posts:read')
    await acme.removeUser('rita')
    await read(key).expect(403)
    await acme.assign.role('rita', 'reader')
    await read(key).expect(200)
  })

  const rolesWith = (options) =>
    createPermission({
      adapter: prismaAdapter(prisma),
      getUserId: (req) => req.auth.sub,
      getTenant: (req) => req.params.org,
      ...options,
    })
  async function signIn(headers) {
    const req = { headers, params: { org: 'acme' } }
    expect(await sessionOrKey.decide(req)).toBe(true)
    return req
  }

  test.each([
    ['missing', {}],
    ['misspelt', { getScopes: (req) => req.auth.scopes ?? ['*'] }],
    ['wider, and async', { getScopes: async () => 'posts:*' }],
    ['changing the claim', { getScopes: ({ auth }) => Object.assign(auth.scope ?? [], ['posts:delete']) }],
  ])('with getScopes %s, a key is a 500 and a session works', async (_name, options) => {
    const { can, viewerOf, actorOf } = rolesWith(options)
    const byKey = await signIn((await issue('ann', 'posts:read')).headers)
    const bySession = await signIn(sessionOf('ann'))
    for (const ask of [can('posts:delete').decide, viewerOf, actorOf]) {
      await expect(async () => ask(byKey)).rejects.toMatchObject({ code: 'MISCONFIGURED', status: 500 })
      await ask(bySession)
    }
    expect(await can('posts:delete').decide(bySession)).toBe(true)
  })

  test.each([
    ['rebuilt', (req) => (req.auth = { sub: req.auth.sub })],
    ['replaced by a session', (req) => signedIn.decide(Object.assign(req, { headers: sessionOf('ann') }))],
  ])('when req.auth is %s, a key does not pass for a session', async (_name, change) => {
    const req = await signIn((await issue('ann', 'posts:read')).headers)
    await change(req)
    for (const ask of [permission.can('posts:delete').decide, permission.viewerOf, permission.actorOf])
      await expect(async () => ask(req)).rejects.toThrow('do not replace req.auth')
  })

  const WRONG_TENANT = { status: 403, code: 'API_KEY_WRONG_TENANT' }
  const getScopes = (req) => (req.auth.apiKeyId ? req.auth.scope : ['*'])

  test.each([
    ['another user', { getUserId: async () => 'rita' }],
    ['nobody', { getUserId: undefined }],
  ])('getters that give a key %s are refused', async (_name, options) => {
    const { can, viewerOf, actorOf } = rolesWith({ getScopes, ...options })
    const req = await signIn((await issue('ann', 'posts:read')).headers)
    for (const ask of [can('posts:read').decide, viewerOf, actorOf])
      await expect(async () => ask(req)).rejects.toMatchObject({ code: 'MISCONFIGURED' })
  })

  test("a getTenant that gives a key its owner's other tenant is refused", async () => {
    const { can, viewerOf, actorOf } = rolesWith({ getScopes, getTenant: () => 'zeta' })
    const req = await signIn((await issue('ann', 'posts:read')).headers)
    expect(await can('posts:read').decide(req)).toMatchObject(WRONG_TENANT)
    for (const ask of [viewerOf, actorOf]) await expect(ask(req)).rejects.toMatchObject({ status: 403 })
  })

  test("a tenant's key gets nothing that holds in every tenant, and does not open the console", async () => {
    await permission.assign.permission('ann', '*', { tenant: EVERY_TENANT })
    const { headers } = await issue('ann', 'posts:read')
    await prisma.apiKey.updateMany({ data: { scopes: '*' } })
    const everywhere = permission.can('posts:read', { tenant: EVERY_TENANT })
    const req = await signIn(headers)
    expect(await everywhere.decide(req)).toMatchObject(WRONG_TENANT)
    expect(await anyOf(everywhere, permission.can('posts:read')).decide(req)).toBe(true)
    await expect(permission.scopesOf(req)).rejects.toMatchObject({ status: 403 })

    const grant = { action: 'assign', userId: 'eve', kind: 'role', name: 'reader', tenant: 'zeta' }
    const give = (sent) => api.post('/orgs/acme/admin/api/grants?tenant=zeta').set(sent).send(grant)
    for (const path of ['me', 'members?tenant=zeta', 'snapshot'])
      await api
        .get(`/orgs/acme/admin/api/${path}`)
        .set(headers)
        .expect(403, /is for one tenant/)
    await give(headers).expect(403)
    expect(log.at(-1)).toMatchObject({ ...WRONG_TENANT, outcome: 'refused', userId: 'ann' })
    expect(await permission.get.grants('eve')).toEqual([])
    await give(sessionOf('ann')).expect(204)
  })

  test("after anyOf has refused a key's branch, a session is judged as a session", async () => {
    const mayDelete = permission.can('posts:delete')
    const either = anyOf(allOf(sessionOrKey, mayDelete), allOf(signedIn, mayDelete))
    const { headers } = await issue('ann', 'posts:read')
    const sending = (user) =>
      either.decide({ headers: { ...headers, ...sessionOf(user) }, params: { org: 'acme' } })
    expect(await sending('ann')).toBe(true)
    expect(await sending('rita')).toMatchObject({ status: 403 })
  })

  test('without getScopes, userIdOf gives no user to whom "as" would give all their rights', async () => {
    const byKey = await signIn((await issue('ann', 'posts:read')).headers)
    await expect(rolesWith({}).userIdOf(byKey)).rejects.toMatchObject({ code: 'MISCONFIGURED' })
  })

  test("getScopes may give less than a key's scopes", async () => {
    const { can } = rolesWith({ getScopes: () => ['posts:read'] })
    const byKey = await signIn((await issue('ann', 'posts:read', 'posts:delete')).headers)
    expect(await can('posts:read').decide(byKey)).toBe(true)
    expect(await can('posts:delete').decide(byKey)).toMatchObject({ code: 'INSUFFICIENT_SCOPE' })
  })
})
