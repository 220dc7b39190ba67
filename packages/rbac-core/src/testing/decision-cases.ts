import { setTimeout as sleep } from 'node:timers/promises'
import { cases, inAnHour, numbered, refused, same, start } from './contract-case'

export const decisionCases = cases({
  async 'a permission comes directly, through a role, a parent role or a group'(connect) {
    const permission = start(connect())
    await permission.roles.define('author', { permissions: ['write'] })
    await permission.roles.define('editor', { permissions: ['posts:*'], inherits: ['author'] })
    await permission.groups.create('staff', ['chat'])
    await permission.assign.role('ann', 'editor')
    await permission.assign.group('ann', 'staff')
    await permission.assign.permission('ann', 'read')

    const access = await start(connect()).for('ann')
    same(access.canAll(['write', 'posts:edit', 'chat', 'read']), true)
    same(access.canAny(['posts', 'editor', 'other']), false)
    same([access.hasRole('author'), access.hasRole('staff')], [true, false])
  },

  async 'a grant without a tenant holds in a later tenant, and one with a tenant does not'(connect) {
    const permission = start(connect())
    await permission.roles.define('admin', { permissions: ['*'] })
    await permission.roles.define('editor', { permissions: ['edit'] })
    await permission.assign.role('ann', 'admin')
    await permission.assign.role('bob', 'editor', { tenant: 'T1' })
    same(await permission.get.holders('edit', { tenant: 'T1' }), ['ann', 'bob'])
    same(await permission.get.holders('edit', { tenant: 'T2' }), ['ann'])
    same(await permission.check.can('ann', 'edit', { tenant: 'T2' }), true)
    same(await permission.check.can('bob', 'edit', { tenant: 'T2' }), false)
    same(await permission.check.can('bob', 'edit'), false)
  },

  async 'a revocation takes one grant and leaves its twins'(connect) {
    const permission = start(connect())
    await permission.groups.create('x', [])
    for (const userId of ['ann', 'bob']) {
      for (const assign of Object.values(permission.assign)) {
        for (const tenant of [null, 't1']) await assign(userId, 'x', { tenant })
      }
    }
    await permission.revoke.role('ann', 'x', { tenant: 't1' })
    await permission.revoke.denial('ann', 'x')
    same((await permission.export()).grants.length, 14)
    await refused(
      permission.revoke.role('ann', 'x', { tenant: 't1' }),
      'NOT_FOUND',
      /^Role "x" not found .* "t1"$/,
    )
    await refused(permission.revoke.denial('ann', 'x'), 'NOT_FOUND', 'Denial "x" not found')
  },

  async 'a personal denial stops that user alone'(connect) {
    const permission = start(connect())
    await permission.roles.define('reviewer', { permissions: ['papers:read', 'papers:validate'] })
    await permission.assign.role('ann', 'reviewer')
    await permission.assign.role('bob', 'reviewer')
    await permission.assign.denial('ann', 'papers:validate')
    same(await permission.check.can('ann', 'papers:validate'), false)
    same(await permission.get.holders('papers:validate'), ['bob'])
    same(await permission.get.holders('papers:read'), ['ann', 'bob'])
  },

  async 'a cached grant ends at its expiry, with no clean-up'(connect) {
    const permission = start(connect(), { maxStaleMs: 3_600_000 })
    await permission.assign.role('ann', 'admin', { expiresAt: inAnHour() })
    same(await permission.check.hasRole('ann', 'admin'), true)

    const expiresAt = new Date(Date.now() + 300)
    await permission.assign.role('ann', 'admin', { expiresAt })
    await permission.for('ann')
    while (Date.now() < expiresAt.getTime()) await sleep(10)
    same(await permission.check.hasRole('ann', 'admin'), false)
  },

  async 'a manager cannot assign a role that holds more than they do'(connect) {
    const permission = start(connect())
    await permission.roles.define('owner', { permissions: ['posts:edit', 'billing:write'] })
    await permission.roles.define('manager', { permissions: ['posts:*', 'rbac:assign'] })
    await permission.assign.role('max', 'manager')
    await refused(
      permission.as('max').assign.role('bob', 'owner'),
      'UNAUTHORIZED',
      /holding billing:write in/,
    )
    await permission.as('max').assign.role('bob', 'manager')
    same(await permission.get.roles('bob'), ['manager'])
  },

  async 'a removed role leaves nothing for a later one of its name'(connect) {
    const permission = start(connect())
    await permission.roles.define('base', { permissions: ['read'] })
    await permission.roles.define('heir', { inherits: ['base'] })
    await permission.assign.role('ann', 'base', { tenant: 't1' })
    await permission.assign.role('bob', 'heir')
    await permission.roles.remove('base')
    await permission.roles.define('base', { permissions: ['*'] })
    same(await permission.get.holders('read', { tenant: 't1' }), [])
  },

  async 'a hierarchy may be very deep'(connect) {
    const permission = start(connect())
    const names = numbered('level', 2000)
    const roles = names.map((name, index) => ({
      name,
      permissions: [name],
      inherits: names.slice(index + 1, index + 2),
    }))
    const [top, bottom] = [names[0], names.at(-1)] as [string, string]
    await permission.import({ version: 1, roles, grants: [{ userId: 'ann', kind: 'role', name: top }] })
    same((await permission.explain('ann', bottom)).via.length, names.length + 1)
    await refused(permission.roles.define(bottom, { inherits: [top] }), 'CYCLE')
  },

  async 'reads end on a stored cycle, and a write can mend it'(connect) {
    const adapter = connect()
    const link = (name: string, parent: string) => ({
      before: undefined,
      after: { kind: 'role' as const, name, permissions: [name], inherits: [parent] },
    })
    const batch = { definitions: [link('a', 'b'), link('b', 'a')], grants: [], changes: [] }
    await adapter.transaction((transaction) => transaction.write(batch), new AbortController().signal)

    const permission = start(adapter)
    await permission.assign.role('ann', 'a')
    same(await permission.get.effective('ann'), ['a', 'b'])
    same(await permission.get.holders('b'), ['ann'])
    same((await permission.explain('ann', 'c')).allowed, false)
    await permission.roles.define('a', { permissions: ['a'] })
    same(await permission.get.effective('ann'), ['a'])
  },
})
