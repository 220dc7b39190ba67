import assert from 'node:assert/strict'
import type { AdapterTransaction, PermissionAdapter } from '../store/adapter'
import { cases, numbered, refused, same, start } from './contract-case'

const ODD_NAMES = [
  ...['view_tools', 'view_Tools', 'viewXtools', 'ab', 'AB', 'ab ', ' ab', 'e', 'é', 'e\u0301', 'ß', 'ss'],
  ...['__proto__', 'constructor', '.*', '%', '_', '\\', "'; --", '"', '$ne', 'a.b', 'null', '1', '01', '1.0'],
  ...['😀', '😁', '\uff5e', '\ufeffab', 'a\nb', '2030-01-01T00:00:00.000Z', '語'.repeat(255)],
]

/** Past the parameter limits of SQLite, PostgreSQL and MariaDB. */
const LONG = 70_000

/** Fails each transaction at the last moment, after all of its writes. */
function failingBeforeCommit(adapter: PermissionAdapter): PermissionAdapter {
  const failing =
    (work: (transaction: AdapterTransaction) => Promise<unknown>) => async (tx: AdapterTransaction) => {
      await work(tx)
      throw new Error('The contract suite fails this transaction on purpose')
    }
  return {
    findGrants: (userIds) => adapter.findGrants(userIds),
    findUserIds: (query) => adapter.findUserIds(query),
    findDefinitions: (refs) => adapter.findDefinitions(refs),
    findChanges: (query) => adapter.findChanges(query),
    deleteChanges: (lastId) => adapter.deleteChanges(lastId),
    transaction: (work, signal) => adapter.transaction(failing(work), signal),
  }
}

export const storageCases = cases({
  async 'an empty store grants nothing'(connect) {
    const permission = start(connect())
    same(await permission.check.can('ann', 'read'), false)
    same(await permission.get.holders('read'), [])
    same(await permission.history(), [])
    same(await permission.export(), { version: 1, roles: [], groups: [], grants: [] })
  },

  async 'names, user ids and tenants are exact text'(connect) {
    const writer = start(connect())
    for (const name of ODD_NAMES) {
      await writer.roles.define(name, { permissions: [name] })
      await writer.assign.role(name, name, { tenant: name })
    }
    const adapter = connect()
    const reader = start(adapter)
    for (const name of ODD_NAMES) {
      // Asked directly, since the engine drops the rows of other names.
      same(
        [
          (await adapter.findGrants([name])).length,
          (await adapter.findDefinitions([{ kind: 'role', name }])).length,
        ],
        [1, 1],
      )
      same(await reader.get.grants(name), [
        { userId: name, kind: 'role', name, tenant: name, expiresAt: null },
      ])
      same(await reader.get.effective(name, { tenant: name }), [name])
      same(await reader.get.holders(name, { tenant: name }), [name])
      same((await reader.history({ userId: name })).length, 1)
      same((await reader.history({ tenant: name })).length, 1)
    }
    for (const name of ODD_NAMES) await writer.roles.remove(name)
    same((await reader.export()).grants, [])
  },

  async 'holders come in code point order, page by page'(connect) {
    const permission = start(connect())
    const users = ['1', '10', '9', 'B', '_', 'a', 'a b', 'ab', 'é', '\uff5e', '😀']
    for (const user of users.toReversed()) await permission.assign.permission(user, 'read')
    same(await permission.get.holders('read'), users)
    same(await permission.get.holders('read', { limit: 4 }), users.slice(0, 4))
    same(await permission.get.holders('read', { after: 'B', limit: 4 }), users.slice(4, 8))
    same(await permission.get.holders('read', { after: '\uff5e' }), ['😀'])
  },

  async 'an expiry keeps its millisecond, from 1970 to 9999'(connect) {
    const permission = start(connect())
    for (const expiresAt of [
      '1970-01-01T00:00:00.000Z',
      '2040-06-01T01:02:03.456Z',
      '9999-12-31T23:59:59.999Z',
    ]) {
      await permission.assign.permission('ann', 'read', { expiresAt })
      same(await permission.get.grants('ann'), [
        { userId: 'ann', kind: 'permission', name: 'read', tenant: null, expiresAt },
      ])
    }
  },

  async 'a transaction that fails leaves neither rows nor history'(connect) {
    const permission = start(connect())
    await permission.roles.define('editor', { permissions: ['edit'] })
    await permission.assign.role('ann', 'editor')
    const before = [await permission.export(), await permission.history()]

    const failing = start(failingBeforeCommit(connect()))
    const grants = numbered('user', 600).map((userId) => ({ userId, kind: 'role', name: 'editor' }) as const)
    await refused(failing.assign.role('bob', 'new'), 'UNAVAILABLE')
    await refused(failing.roles.remove('editor'), 'UNAVAILABLE')
    await refused(failing.import({ version: 1, roles: [], grants }), 'UNAVAILABLE')
    same([await permission.export(), await permission.history()], before)

    await permission.assign.role('bob', 'editor')
    same(
      (await permission.history()).map(({ id }) => id),
      [1, 2, 3],
    )
  },

  async 'lists may be longer than any limit on parameters'(connect) {
    const adapter = connect()
    const permission = start(adapter)
    const names = numbered('n', LONG)
    const last = names.at(-1) as string
    await permission.roles.define(last, { permissions: names })
    await permission.assign.role(last, last)
    const refs = names.map((name) => ({ kind: 'role', name }) as const)
    same(await permission.check.canAll(last, names), true)
    same((await adapter.findGrants(names)).length, 1)
    same((await adapter.findDefinitions(refs)).length, 1)
    same(await adapter.findUserIds({ holding: refs, limit: 5 }), [last])
  },

  async 'a user may have thousands of roles, and a role thousands of users'(connect) {
    const permission = start(connect())
    const [roles, users] = [numbered('role', 1100), numbered('user', 1100)]
    await permission.import({
      version: 1,
      roles: [...roles, 'member'].map((name) => ({ name, permissions: [name, 'read'] })),
      grants: [
        ...roles.map((name) => ({ userId: 'ann', kind: 'role', name }) as const),
        ...users.map((userId) => ({ userId, kind: 'role', name: 'member' }) as const),
        { userId: 'bob', kind: 'permission', name: 'other' },
      ],
    })
    same(await permission.check.canAll('ann', roles), true)
    same(await permission.get.holders('read'), ['ann', ...users])
    await permission.roles.remove('member')
    same((await permission.export()).grants.length, roles.length + 1)
  },

  async 'history says who changed what, and when'(connect) {
    const permission = start(connect())
    const began = Date.now()
    const expiresAt = '2999-01-01T00:00:00.000Z'
    await permission.assign.permission('root', '*')
    await permission.roles.define('editor', { permissions: ['a', 'b'] })
    await permission.as('root').roles.define('editor', { permissions: ['b', 'c'] })
    await permission.as('root').assign.role('ann', 'editor', { tenant: 't1', expiresAt })
    await permission.revoke.role('ann', 'editor', { tenant: 't1' })

    const history = await permission.history()
    assert.ok(history.every(({ at }) => at.getTime() >= began && at.getTime() <= Date.now()))
    const role = { at: undefined, kind: 'role', name: 'editor' }
    const grant = { ...role, userId: 'ann', tenant: 't1', expiresAt, diff: null }
    const diff = {
      added: { permissions: ['c'], inherits: [] },
      removed: { permissions: ['a'], inherits: [] },
    }
    same(
      history.slice(2).map((entry) => ({ ...entry, at: undefined })),
      [
        {
          ...role,
          id: 3,
          actorId: 'root',
          action: 'define',
          userId: null,
          tenant: null,
          expiresAt: null,
          diff,
        },
        { ...grant, id: 4, actorId: 'root', action: 'assign' },
        { ...grant, id: 5, actorId: null, action: 'revoke' },
      ],
    )

    const ids = async (options: object) => (await permission.history(options)).map(({ id }) => id)
    same(await ids({ userId: 'ann' }), [4, 5])
    same(await ids({ tenant: 't1', after: 4 }), [5])
    same(await ids({ after: 1, limit: 2 }), [2, 3])
    same(await ids({ newestFirst: true, after: 4, limit: 2 }), [3, 2])
  },

  async 'an export imports again, and changes nothing the second time'(connect) {
    const permission = start(connect())
    const snapshot = {
      version: 1,
      roles: [
        { name: 'author', permissions: ['write'], inherits: [] },
        { name: 'editor', permissions: ['posts:*'], inherits: ['author'] },
      ],
      groups: [{ name: 'editor', permissions: ['chat'] }],
      grants: [
        { userId: 'ann', kind: 'denial', name: 'posts:delete', tenant: 't1' },
        { userId: 'ann', kind: 'role', name: 'editor' },
        { userId: 'bob', kind: 'group', name: 'editor', expiresAt: '2999-01-01T00:00:00.000Z' },
        { userId: 'bob', kind: 'permission', name: 'read' },
      ],
    } as const
    same(await permission.import(snapshot), { roles: 2, groups: 1, grants: 4 })
    same(await start(connect()).export(), snapshot)
    same(await permission.import(await permission.export()), { roles: 0, groups: 0, grants: 0 })
    same((await permission.history()).length, 7)
  },
})
