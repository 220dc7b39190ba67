import * as engine from '@x/rbac-core'
import { createPermission, mongooseAdapter } from '@x/rbac-mongoose'
import { describeOnMongo, mongooseVersions } from '@x/test-databases/mongoose'
import { testLegacyLayout } from '@x/test-kit/legacy'

describeOnMongo.each(mongooseVersions)('with $name', ({ mongoose, connect }) => {
  async function createModels() {
    const connection = await connect()
    connection.set('sanitizeFilter', true)
    const name = { type: String, required: true, unique: true }
    const list = () =>
      new mongoose.Schema({ name, permissions: [String], createdAt: { type: Date, default: Date.now } })
    const link = (field) =>
      new mongoose.Schema({ userId: String, [field]: String }).index(
        { userId: 1, [field]: 1 },
        { unique: true },
      )
    const schemas = { Role: list(), PermissionGroup: list(), Permission: new mongoose.Schema({ name }) }
    Object.assign(schemas, {
      UserRole: link('roleName'),
      UserPermission: link('permissionName'),
      UserGroup: link('group'),
    })
    const models = Object.fromEntries(
      Object.entries(schemas).map(([key, schema]) => [key, connection.model(key, schema)]),
    )
    await Promise.all(Object.values(models).map((model) => model.init()))
    return models
  }

  testLegacyLayout(engine, async () => {
    const models = await createModels()
    return {
      connect: () => mongooseAdapter(models),
      linkByHand: (name, permission) =>
        models.Role.updateOne({ name }, { $push: { permissions: permission } }),
      countRoleGrants: () => models.UserRole.countDocuments(),
    }
  })

  test('rows have the fields of the manual, and a grant of a deleted role is not exported', async () => {
    const models = await createModels()
    const permission = createPermission({ adapter: mongooseAdapter(models) })
    await permission.assign.role('ann', 'admin')
    expect((await models.Role.findOne().lean()).createdAt.getTime()).toBeGreaterThan(0)
    expect(await models.UserRole.findOne().lean()).toMatchObject({ userId: 'ann', roleName: 'admin' })
    await models.Role.deleteMany()
    expect((await permission.export()).grants).toEqual([])
  })
})
