import { createPermission } from '@x/rbac-core'
import { failure, fresh, relay } from '../../test/setup'

test('a cycle is refused with its path, and a diamond is no cycle', async () => {
  const { roles } = fresh()
  await roles.define('c')
  await roles.define('b', { inherits: ['c'] })
  await roles.define('a', { inherits: ['b', 'c'] })
  const cycle = (path) => ({ ...failure('CYCLE', path), status: 409 })
  await expect(roles.define('c', { inherits: ['a'] })).rejects.toMatchObject(cycle('"c" → "a" → "b" → "c"'))
  await expect(roles.define('d', { inherits: ['d'] })).rejects.toMatchObject(cycle('"d" → "d"'))
})

test('revoking from a role a name that only its wildcard covers is refused, not ignored', async () => {
  const { roles } = fresh()
  await roles.define('editor', { permissions: ['posts:*', 'chat'] })
  await expect(roles.revoke('editor', ['chat', 'posts:edit'])).rejects.toMatchObject(
    failure('NOT_FOUND', 'Permission "posts:edit" not found in the own list of role "editor"'),
  )
  expect((await roles.list())[0].permissions).toEqual(['posts:*', 'chat'])
})

test('a role cannot grow past what a snapshot can hold', async () => {
  const { roles } = fresh()
  await roles.define('big', { permissions: Array.from({ length: 100_000 }, (_, i) => `p${i}`) })
  await expect(roles.grant('big', 'one more')).rejects.toMatchObject(
    failure('INVALID_INPUT', 'at most 100000'),
  )
})

test('import joins lists, and never shortens a grant', async () => {
  const permission = fresh()
  await permission.roles.define('r', { permissions: ['a'] })
  await permission.assign.role('ann', 'r')
  await permission.assign.role('bob', 'r', { expiresAt: '2001-01-01T00:00:00Z' })
  const until = (userId, year) => ({
    userId,
    kind: 'role',
    name: 'r',
    expiresAt: `${year}-01-01T00:00:00.000Z`,
  })
  const grants = [until('ann', 2002), until('bob', 2999), until('bob', 2002)]

  const result = await permission.import({ version: 1, roles: [{ name: 'r', permissions: ['b'] }], grants })
  expect(result).toEqual({ roles: 1, groups: 0, grants: 1 })
  expect(await permission.export()).toMatchObject({
    roles: [{ permissions: ['a', 'b'] }],
    grants: [expect.not.objectContaining({ expiresAt: expect.anything() }), until('bob', 2999)],
  })
})

test.each([
  ['NOT_FOUND', 'snapshot.grants[0] names it', { grants: [{ userId: 1, kind: 'role', name: 'ghost' }] }],
  ['NOT_FOUND', 'so "a" cannot inherit it', { roles: [{ name: 'a', permissions: [], inherits: ['ghost'] }] }],
  ['CYCLE', '"a" → "a"', { roles: [{ name: 'a', permissions: [], inherits: ['a'] }] }],
])('an import that fails with %s (%s) writes nothing', async (code, message, fields) => {
  const permission = fresh()
  const snapshot = { version: 1, roles: [], groups: [{ name: 'g', permissions: [] }], grants: [], ...fields }
  await expect(permission.import(snapshot)).rejects.toMatchObject(failure(code, message))
  expect(await permission.groups.list()).toEqual([])
})

test('an export shows one moment, and does not hold up the writes that overtake it', async () => {
  const link = relay()
  const permission = createPermission({ adapter: link.adapter })
  await permission.assign.role('ann', 'old')
  const held = link.holdNext('findGrants')
  const exporting = permission.export()
  const release = await held
  await permission.roles.remove('old')
  await permission.assign.role('bob', 'new')
  release()
  expect(await exporting).toEqual(await permission.export())
})
