import { createPermission, memoryAdapter } from '@x/rbac-core'
import { newMongoUrl } from '@x/test-databases'
import { describeOnMongo, mongooseVersions } from '@x/test-databases/mongoose'
import { expressVersions, serve } from '@x/test-kit'

const [ANN, BOB] = ['a'.repeat(24), 'b'.repeat(24)]
const OK = { success: true }
const failure = (error, more = {}) => ({ success: false, error, ...more })

describeOnMongo.each(mongooseVersions)('with $name', ({ mongoose, connecting, load }) => {
  const appsOwn = mongoose.model(
    'UserPermission',
    new mongoose.Schema({ other: String }, { autoCreate: false }),
  )
  const api = load(require.resolve('@x/rbac-mongoose/role-permissions'))
  const { Role, Permission, UserRole, RolePermission, UserPermission } = api
  const models = [Role, Permission, UserRole, RolePermission, UserPermission]
  const can = async (user, name) => (await api.hasPermission(user, name)).hasPermission

  beforeAll(async () => {
    await connecting(newMongoUrl(), { drop: true }, mongoose.connection).asPromise()
    for (const model of models) await model.createCollection()
  })
  beforeEach(async () => {
    for (const model of models) await model.deleteMany()
    for (const name of ['Admin', 'User']) await api.createRole(name)
    for (const name of ['Edit', 'View']) await api.createPermission(name)
    for (const name of ['Edit', 'View']) await api.assignPermissionToRole('admin', name)
  })

  test('the collections and fields are the original ones', async () => {
    await api.assignRole(ANN, 'Admin')
    await api.assignPermissionToUser(ANN, 'View')
    const fields = async (model) => [
      model.collection.name,
      Object.keys(await model.findOne().select('-_id -__v').lean()).sort(),
    ]
    expect(Object.fromEntries(await Promise.all(models.map(fields)))).toEqual({
      roles: ['createdAt', 'guard_name', 'roleName', 'updatedAt'],
      permissions: ['createdAt', 'permissionName', 'updatedAt'],
      userroles: ['roleId', 'userId'],
      rolepermissions: ['permissionId', 'roleId'],
      userpermissions: ['permissionId', 'userId'],
    })
    expect([mongoose.model('Role') === Role, mongoose.model('UserPermission') === appsOwn]).toEqual([
      true,
      true,
    ])
  })

  test('roles and permissions are created and listed', async () => {
    expect(await api.createRole('Bot', 'api')).toMatchObject({
      ...OK,
      role: { roleName: 'Bot', guard_name: 'api' },
    })
    expect(await api.createPermission('edit')).toMatchObject({
      ...OK,
      permission: { permissionName: 'edit' },
    })
    expect((await api.getAllRoles()).roles.map((role) => role.guard_name)).toEqual(['web', 'web', 'api'])
    expect((await api.getAllPermissions()).permissions).toHaveLength(3)
    expect(await api.getRolePermissions('ADMIN')).toEqual({ ...OK, permissions: ['Edit', 'View'] })
  })

  test('a user has one role, in any case', async () => {
    expect(await api.assignRole(new mongoose.Types.ObjectId(ANN), 'aDMIN')).toEqual({ ...OK, role: 'Admin' })
    expect(await api.hasPermission(ANN.toUpperCase(), 'Edit')).toEqual({
      hasPermission: true,
      source: 'role',
      role: 'Admin',
    })
    await api.assignRole(ANN, 'User')
    expect([await api.getUserRole(ANN), await api.hasPermission(ANN, 'Edit')]).toEqual([
      'User',
      { hasPermission: false },
    ])
    expect([await api.removeRole(ANN), await api.getUserRole(ANN), await api.getUserRole('bad')]).toEqual([
      OK,
      null,
      null,
    ])
  })

  test('direct permissions come first, and need no role', async () => {
    expect(await api.assignPermissionToUser(ANN, 'View')).toEqual(OK)
    expect(await can(ANN, 'View')).toBe(true)
    await api.assignRole(ANN, 'Admin')
    expect(await api.hasPermission(ANN, 'View')).toEqual({ hasPermission: true, source: 'direct' })
    expect(await api.getUserPermissions(ANN)).toEqual({
      ...OK,
      permissions: [
        { name: 'View', source: 'direct' },
        { name: 'Edit', source: 'role', role: 'Admin' },
      ],
    })
    expect(await api.assignPermissionToUser(ANN, 'View')).toEqual({
      ...OK,
      message: 'Permission already assigned to user',
    })
    expect(await api.assignPermissionToRole('Admin', 'View')).toEqual({
      ...OK,
      message: 'Permission already assigned to role',
    })
    expect([
      await api.removePermissionFromUser(ANN, 'View'),
      await api.removePermissionFromRole('admin', 'View'),
    ]).toEqual([OK, OK])
    expect(await can(ANN, 'View')).toBe(false)
  })

  test.each([
    ['createRole', [5], failure('Role name is required and must be a string')],
    ['createRole', ['Bot', 5], failure('Guard name must be a string')],
    ['createRole', ['ADMIN'], failure("Role 'ADMIN' already exists")],
    ['createRole', ['x'.repeat(256)], failure('Role name must be valid text of at most 200 characters')],
    ['createPermission', [''], failure('Permission name is required and must be a string')],
    ['createPermission', ['Edit'], failure("Permission 'Edit' already exists")],
    ['assignRole', ['bad', 'Admin'], failure('Invalid user ID')],
    ['assignRole', [ANN], failure('Role name is required')],
    ['assignRole', [ANN, '.*'], failure("Role '.*' not found")],
    ['assignPermissionToRole', ['A.min', 'Edit'], failure("Role 'A.min' not found")],
    ['assignPermissionToUser', [ANN, 'edit'], failure("Permission 'edit' not found")],
    ['removeRole', [ANN], failure('User does not have a role assigned')],
    ['removePermissionFromUser', [ANN, 'Edit'], failure('User does not have this permission')],
    ['removePermissionFromRole', ['User', 'Edit'], failure('Role does not have this permission')],
    ['getUserPermissions', [{ $ne: null }], failure('Invalid user ID', { permissions: [] })],
    ['getRolePermissions', ['Ghost'], failure("Role 'Ghost' not found", { permissions: [] })],
    ['hasPermission', [ANN, { $ne: null }], { hasPermission: false, error: 'Permission name is required' }],
    ['hasPermission', ['bad', 'Edit'], { hasPermission: false, error: 'Invalid user ID' }],
    ['hasPermission', [ANN, 'Fly'], { hasPermission: false, error: "Permission 'Fly' not found" }],
  ])('%s fails without throwing (%#)', async (name, args, expected) => {
    expect(await api[name](...args)).toEqual(expected)
  })

  test('a name is not a pattern', async () => {
    expect(await api.createRole('A.min')).toMatchObject(OK)
    await api.createPermission('*')
    await api.assignPermissionToUser(ANN, '*')
    expect([await can(ANN, '*'), await can(ANN, 'Edit')]).toEqual([true, false])
    await expect(api.exportSnapshot()).rejects.toThrow('would be wildcards after import: ["*"]')
  })

  test('processes that assign at once leave one row', async () => {
    const copies = [api, ...[1, 2, 3].map(() => load(require.resolve('@x/rbac-mongoose/role-permissions')))]
    const results = await Promise.all(
      copies.map((copy, index) => copy.assignRole(ANN, index % 2 ? 'Admin' : 'User')),
    )
    expect([results.map(({ success }) => success), await UserRole.countDocuments()]).toEqual([
      [true, true, true, true],
      1,
    ])
  })

  describe('with the duplicates that the original leaves', () => {
    beforeEach(async () => {
      const [admin, user] = await Role.find()
      const [twinRole, edit, twinEdit] = [
        await Role.create({ roleName: 'Admin' }),
        await Permission.findOne(),
        await Permission.create({ permissionName: 'Edit' }),
      ]
      await UserRole.insertMany([
        { userId: ANN, roleId: user },
        { userId: ANN, roleId: admin },
        { userId: BOB, roleId: twinRole },
      ])
      await UserPermission.insertMany(
        [edit, edit, twinEdit, new mongoose.Types.ObjectId()].map((permissionId) => ({
          userId: BOB,
          permissionId,
        })),
      )
    })

    test('the first role counts, twin roles share nothing, and removing removes all', async () => {
      expect([await api.getUserRole(ANN), await api.getUserRole(BOB)]).toEqual(['User', 'Admin'])
      expect((await api.getUserPermissions(BOB)).permissions).toEqual([{ name: 'Edit', source: 'direct' }])
      await api.removeRole(ANN)
      await api.removePermissionFromUser(BOB, 'Edit')
      expect([await api.getUserRole(ANN), await can(BOB, 'Edit')]).toEqual([null, false])
    })

    test('export then import keeps every decision', async () => {
      const users = [ANN, BOB, 'c'.repeat(24)]
      await api.assignRole(users[2], 'Admin')
      const moved = createPermission({ adapter: memoryAdapter() })
      await moved.import(await api.exportSnapshot())
      const decisions = (ask) =>
        Promise.all(users.flatMap((user) => ['Edit', 'View'].map((name) => ask(user, name))))
      expect(await decisions(moved.check.can)).toEqual(await decisions(can))
      expect(await decisions(can)).toEqual([false, false, true, false, true, true])
    })
  })

  describe.each(expressVersions)('the middleware on %s', (_name, express) => {
    async function answer(guard, userId) {
      const app = express().use(
        (req, _res, next) => ((req.userId = userId), next()),
        guard,
        (_req, res) => res.json({ message: 'ok' }),
      )
      const { status, body } = await (await serve(app)).get('/')
      return [status, body.message]
    }

    test('answers as the original does', async () => {
      await api.assignRole(ANN, 'Admin')
      const [role, permission] = [api.checkUserRole('ADMIN'), api.checkPermission('Edit')]
      expect([await answer(role, ANN), await answer(permission, ANN)]).toEqual([
        [200, 'ok'],
        [200, 'ok'],
      ])
      expect(await answer(role, BOB)).toEqual([403, 'Access forbidden'])
      expect(await answer(permission, BOB)).toEqual([403, 'Access forbidden. Insufficient permissions.'])
      expect(await answer(api.checkUserRole('.*'), ANN)).toEqual([
        404,
        "Role '.*' does not exist. Please create it.",
      ])
      expect(await answer(api.checkPermission('Fly'), ANN)).toEqual([404, "Permission 'Fly' not found."])
      for (const nobody of [undefined, { $ne: null }, 'not-an-object-id']) {
        for (const guard of [role, permission])
          expect(await answer(guard, nobody)).toEqual([
            401,
            expect.stringMatching(/^Unauthorized\. User not authenticated\./),
          ])
      }
    })

    test('a database error is its 500, and stays an error for whoever asks the guard', async () => {
      const log = jest.spyOn(console, 'error').mockImplementation(() => {})
      await Role.collection.insertOne({ roleName: null })
      const guard = api.checkUserRole('Ghost')
      expect(await answer(guard, ANN)).toEqual([500, 'Internal Server Error'])
      await expect(guard.decide({ userId: ANN })).rejects.toThrow()
      expect(log).toHaveBeenCalledTimes(1)
      log.mockRestore()
    })
  })
})
