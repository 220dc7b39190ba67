// The helpers that express-permission documents. Its middleware is in guards.test.ts.
import { XError } from '@x/core'
import { PermissionError } from '@x/rbac-core'
import { fresh } from '../test/setup'

test('assign.role creates a missing role, and repeating any assignment does nothing', async () => {
  const permission = fresh()
  await permission.groups.create('staff', [])
  for (let round = 0; round < 2; round++) {
    await permission.assign.role('ann', 'admin')
    await permission.assign.permission('ann', 'edit-posts')
    await permission.assign.group('ann', 'staff')
  }
  expect(await permission.roles.list()).toEqual([{ name: 'admin', permissions: [], inherits: [] }])
  expect(await permission.get.roles('ann')).toEqual(['admin'])
  expect(await permission.get.groups('ann')).toEqual(['staff'])
  expect(await permission.history({ userId: 'ann' })).toHaveLength(3)
})

test('checks look at direct permissions, roles and groups; get.permissions at the first alone', async () => {
  const { roles, groups, assign, check, get } = fresh()
  await roles.define('admin', { permissions: ['manage'] })
  await groups.create('writers', ['write'])
  await assign.role('ann', 'admin')
  await groups.assign('ann', 'writers')
  await assign.permission('ann', 'view-drafts')
  await assign.permission('ann', 'edit-posts')

  expect(await get.permissions('ann')).toEqual(['edit-posts', 'view-drafts'])
  expect(await check.canAll('ann', ['manage', 'write', 'edit-posts'])).toBe(true)
  expect(await check.canAll('ann', ['manage', 'other'])).toBe(false)
  expect(await check.canAny('ann', ['other', 'write'])).toBe(true)
  expect(await check.canAny('ann', ['other'])).toBe(false)
  expect([await check.hasRole('ann', 'admin'), await check.hasRole('ann', 'writers')]).toEqual([true, false])
})

test('revoking takes a role or a permission away', async () => {
  const { assign, revoke, check } = fresh()
  await assign.role('ann', 'admin')
  await assign.permission('ann', 'edit-posts')
  await revoke.role('ann', 'admin')
  await revoke.permission('ann', 'edit-posts')
  expect([await check.hasRole('ann', 'admin'), await check.can('ann', 'edit-posts')]).toEqual([false, false])
})

test('creating a group again replaces its list', async () => {
  const { groups, get } = fresh()
  await groups.create('writers', ['a', 'b'])
  await groups.assign('ann', 'writers')
  await groups.create('writers', ['b', 'c'])
  expect(await get.effective('ann')).toEqual(['b', 'c'])
  expect(await groups.list()).toEqual([{ name: 'writers', permissions: ['b', 'c'] }])
})

test.each([
  ['Role "ghost-role" not found', (p) => p.revoke.role('ann', 'ghost-role')],
  ['Role "taken" not found', (p) => p.revoke.role('ann', 'taken')],
  ['Permission "ghost-perm" not found', (p) => p.revoke.permission('ann', 'ghost-perm')],
  ['Permission "taken" not found', (p) => p.revoke.permission('ann', 'taken')],
  ['Permission group "ghost-group" not found', (p) => p.groups.assign('ann', 'ghost-group')],
  ['Permission group "ghost-group" not found', (p) => p.assign.group('ann', 'ghost-group')],
])('a PermissionError says: %s', async (message, call) => {
  const permission = fresh()
  await permission.assign.role('bob', 'taken')
  await permission.assign.permission('bob', 'taken')
  const error = await call(permission).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(PermissionError)
  expect(error).toBeInstanceOf(XError)
  expect(error).toMatchObject({ code: 'NOT_FOUND', status: 404, message })
})
