import { adapterContract } from '@x/rbac-core/testing'
import { createPermission, mongooseAdapter } from '@x/rbac-mongoose'
import { mongooseVersions } from '@x/test-databases/mongoose'
import { typeErrors } from '@x/test-kit'
import { agreesWithModel } from '@x/test-kit/roles'
import fc from 'fast-check'
import { describeOn, newDatabase, servers } from '../test/servers'

const start = (connection, options = {}) =>
  createPermission({
    adapter: mongooseAdapter(connection),
    cache: { maxStaleMs: 0 },
    timeoutMs: 30_000,
    ...options,
  })

describe.each(servers)('on $server', ({ url: serverUrl, replicaSet }) => {
  describeOn(serverUrl).each(mongooseVersions)('with $name', ({ mongoose, connect, connecting }) => {
    test.each(adapterContract)('$name', async ({ run }) => {
      const { url } = await newDatabase(connect, serverUrl)
      await expect(run(() => mongooseAdapter(connecting(url)))).resolves.toBeUndefined()
    })

    test('random writes and checks agree with the model', async () => {
      const { connection } = await newDatabase(connect, serverUrl)
      const property = agreesWithModel(async () => {
        for (const name of ['grants', 'definitions', 'changes'])
          await connection.db.collection(`rbac${name}`).deleteMany({})
        return [start(connection, { cache: { maxStaleMs: 1e9 } }), start(connection)]
      })
      await expect(fc.assert(property, { numRuns: 3 })).resolves.toBeUndefined()
    })

    test('unique indexes come before the first write, and a transaction is used where there are any', async () => {
      const { url } = await newDatabase(connect, serverUrl)
      const connection = await connect(url, { autoIndex: false, monitorCommands: true })
      const commands = []
      connection.getClient().on('commandStarted', ({ commandName }) => commands.push(commandName))
      await start(connection).assign.role('ann', 'editor')
      expect(commands.includes('commitTransaction')).toBe(replicaSet)
      const twin = { userId: 'ann', kind: 'role', name: 'editor', tenant: null }
      await expect(connection.db.collection('rbacgrants').insertOne(twin)).rejects.toMatchObject({
        code: 11_000,
      })
    })

    test('when an index cannot be made, the error says how, and nothing is written', async () => {
      const { connection } = await newDatabase(connect, serverUrl)
      await connection.db.collection('rbacdefinitions').createIndex({ kind: 1, name: 1 })
      const permission = start(connection)
      const message = expect.stringContaining(
        'db.rbacdefinitions.createIndex({"kind":1,"name":1}, {"unique":true})',
      )
      await expect(permission.assign.role('ann', 'editor')).rejects.toMatchObject({
        code: 'MISCONFIGURED',
        message,
      })
      expect(await permission.history()).toEqual([])
    })

    test('a collection that ignores case confuses no user, and takes no write', async () => {
      const { connection } = await newDatabase(connect, serverUrl)
      const grants = await connection.db.createCollection('rbacgrants', {
        collation: { locale: 'en', strength: 2 },
      })
      await grants.insertOne({ userId: 'ab', kind: 'permission', name: 'edit' })
      const { check, assign } = start(connection)
      expect([await check.can('ab', 'edit'), await check.can('AB', 'edit')]).toEqual([true, false])
      await expect(assign.role('AB', 'editor')).rejects.toThrow('has a collation')
    })

    test('a connection that is not open gives 503, until it is', async () => {
      const { url } = await newDatabase(connect, serverUrl)
      const connection = mongoose.createConnection()
      await expect(start(connection, { timeoutMs: 50 }).check.can('ann', 'a')).rejects.toMatchObject({
        status: 503,
      })
      const waiting = start(connection).check.can('ann', 'a')
      connecting(url, {}, connection)
      expect(await waiting).toBe(false)
    })
  })
})

test('anything but a connection or the six models is refused', () => {
  expect(() => mongooseAdapter('mongodb://127.0.0.1')).toThrow('needs a connection')
  expect(() => mongooseAdapter({ Role: { modelName: 'Role' } })).toThrow(
    'lacks the models Permission, PermissionGroup',
  )
})

test('it takes what Mongoose gives', () => {
  const code = `
    import mongoose from 'mongoose'
    import { mongooseAdapter, type MongooseModels } from '@x/rbac-mongoose'
    import { createRole, getUserPermissions, Role } from '@x/rbac-mongoose/role-permissions'
    const any = mongoose.model('Any', new mongoose.Schema({ name: String }))
    const models: MongooseModels = { Role: any, Permission: any, PermissionGroup: any, UserRole: any, UserPermission: any, UserGroup: any }
    mongooseAdapter(models), mongooseAdapter(mongoose.connection), Role.find({ roleName: 'a' })
    createRole('a').then(({ role, error }) => role?.roleName ?? error)
    getUserPermissions(new mongoose.Types.ObjectId()).then(({ permissions }) => permissions.map(({ name }) => name.trim()))`
  expect(typeErrors(__dirname, code)).toEqual([])
})
