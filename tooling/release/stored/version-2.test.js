const { copyFileSync, existsSync, readdirSync, readFileSync } = require('node:fs')
const path = require('node:path')
const { abilityFromJSON } = require('@x/can')
const { rbacAdmin } = require('@x/rbac-admin')
const { createPermission, memoryAdapter } = require('@x/rbac-core')
const { mongooseAdapter } = require('@x/rbac-mongoose')
const { prismaAdapter } = require('@x/rbac-prisma')
const { newMongoUrl } = require('@x/test-databases')
const { describeOnMongo, mongooseVersions } = require('@x/test-databases/mongoose')
const express = require('express')
const request = require('supertest')
const { onEach, sqlDatabases } = require('./first-release')

const releases = readdirSync(__dirname).filter((name) => existsSync(path.join(__dirname, name, 'version-2')))
const testOnStandalone = process.env.TEST_MONGO_STANDALONE_URL ? test : test.skip

const start = (adapter) => createPermission({ adapter, getUserId: () => 'root', timeoutMs: 30_000 })
const withoutTimes = (history) => JSON.parse(JSON.stringify(history)).map((entry) => ({ ...entry, at: 0 }))

async function expectDecisions(permission) {
  const names = ['posts:read', 'bugs:file', 'menus:edit', 'menus:delete', 'labs:enter', 'specs:read', 'chat']
  async function allowed(userId, tenant) {
    const access = await permission.tenant(tenant).for(userId)
    return names.filter((name) => access.can(name))
  }
  expect(await allowed('ann', 'acme')).toEqual(['posts:read', 'bugs:file', 'menus:edit'])
  expect(await allowed('ann', 'globex')).toEqual([])
  expect(await allowed('bob', 'acme')).toEqual([])
  expect(await allowed('bob', 'globex')).toEqual(['labs:enter', 'chat'])
  expect(await allowed('cy', 'acme')).toEqual(['specs:read'])
}

describe.each(releases)('what %s stored in version 2', (release) => {
  const fileOf = (name) => path.join(__dirname, release, 'version-2', name)
  const read = (name) => JSON.parse(readFileSync(fileOf(name), 'utf8'))

  async function expectWhole(permission) {
    await expectDecisions(permission)
    expect(await permission.export()).toEqual(read('snapshot.json'))
    const history = read('history.json')
    expect(withoutTimes(await permission.history())).toEqual(withoutTimes(history))

    const acme = permission.tenant('acme')
    await acme.as('root').roles.revoke('qa', 'bugs:file')
    expect(await acme.check.can('ann', 'bugs:file')).toBe(false)
    expect(await permission.history({ after: history.length })).toMatchObject([
      { id: history.length + 1, name: 'qa', own: true, tenant: 'acme' },
    ])
  }

  async function imported() {
    const permission = start(memoryAdapter())
    await permission.import(read('snapshot.json'))
    return permission
  }

  test('the snapshot imports', async () => {
    const permission = await imported()
    await expectDecisions(permission)
    expect(await permission.export()).toEqual(read('snapshot.json'))
  })

  test("a tenant's snapshot brings it back", async () => {
    const permission = await imported()
    const acme = permission.tenant('acme')
    await acme.remove()
    expect(await acme.check.can('ann', 'menus:edit')).toBe(false)
    // While it is taken by a shared role, a tenant cannot create a role of that name.
    await permission.roles.rename('qa', 'tester')
    await acme.import(read('tenant-snapshot.json'))
    await expectDecisions(permission)
    expect(await acme.export()).toEqual(read('tenant-snapshot.json'))
  })

  onEach(sqlDatabases, ({ provider, create }) => {
    test('the tables open, and take writes', async () => {
      const isFile = provider === 'sqlite'
      const { url, connect } = await create(
        isFile ? 'SELECT 1' : readFileSync(fileOf(`${provider}.sql`), 'utf8'),
      )
      if (isFile) copyFileSync(fileOf('roles.sqlite'), url.slice('file:'.length))
      await expectWhole(start(prismaAdapter(connect())))
    })
  })

  describeOnMongo.each(mongooseVersions)('with $name', ({ mongoose, connect }) => {
    async function restored(name, url) {
      const connection = await connect(url, { drop: true })
      for (const [collection, rows] of Object.entries(mongoose.mongo.BSON.EJSON.deserialize(read(name)))) {
        if (rows.length > 0) await connection.db.collection(collection).insertMany(rows)
      }
      return start(mongooseAdapter(connection))
    }

    test('the MongoDB collections open, and take writes', async () => {
      await expectWhole(await restored('mongodb.json'))
    })

    testOnStandalone('a write that was left in the journal is finished', async () => {
      const url = newMongoUrl(process.env.TEST_MONGO_STANDALONE_URL)
      await expectWhole(await restored('mongodb-unfinished.json', url))
    })
  })

  describe('the files of assignments', () => {
    /** Gives the changes that the upload has made. */
    async function upload(permission, name) {
      const [{ id: after }] = await permission.history({ newestFirst: true, limit: 1 })
      await request(express().use(rbacAdmin(permission)))
        .post('/api/assignments')
        .type('text/csv')
        .send(readFileSync(fileOf(name)))
        .expect(200)
      const changes = await permission.history({ after })
      return changes.map((each) => [each.userId, each.name, each.own, each.tenant, each.expiresAt?.toJSON()])
    }

    test('the plain one gives its roles', async () => {
      expect(await upload(await imported(), 'assignments.csv')).toEqual([
        ['dee', 'reader', undefined, null, undefined],
        ['dee', 'chef 😀', true, 'acme', '2999-01-31T00:00:00.000Z'],
        ['007', 'qa', true, 'globex', undefined],
        ['zoë', 'qa', true, 'acme', '2999-01-31T10:30:00.000Z'],
      ])
    })

    test('so does the one in the manner of Excel', async () => {
      const permission = await imported()
      await permission.tenant('*').assign.role('ann', 'reader')
      expect(await upload(permission, 'assignments-excel.csv')).toEqual([
        ['eva@example.com', 'reader', undefined, null, '2999-01-31T00:00:00.000Z'],
        ['zoë', 'reader', undefined, '*', '2999-01-31T14:30:00.000Z'],
      ])
    })
  })

  test('the ability gives its answers', () => {
    const { can, explain, pick, toJSON } = abilityFromJSON(read('ability.json'))
    const sharedUntil = (day) => ({ shares: [{ userId: 2n ** 60n, until: new Date(day) }], parent: null })
    const shared = sharedUntil('2030-01-02')
    const below = (depth) => (depth === 0 ? shared : { shares: [], parent: below(depth - 1) })
    const holding = (...files) => ({ ...shared, files })
    const plain = { name: 'a', secret: false, saved: true }
    const [secret, unsaved] = [
      { ...plain, secret: true },
      { ...plain, saved: false },
    ]

    expect(toJSON()).toEqual(read('ability.json'))
    expect(can('read', 'folder', sharedUntil('2030-01-01'))).toBe(false)
    expect([0, 2, 3].map((depth) => can('read', 'folder', below(depth)))).toEqual([true, true, false])
    expect(pick('read', 'folder', holding(plain, secret)).files).toEqual([{ name: 'a' }])
    expect(
      [holding(plain), holding(plain, secret), { ...below(3), files: [] }].map((folder) =>
        can('delete', 'folder', folder),
      ),
    ).toEqual([true, false, false])
    expect(explain('delete', 'folder', holding(plain, unsaved)).reason).toBe('Not all is saved')
  })
})
