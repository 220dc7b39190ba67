import { createPermission, memoryAdapter } from '@x/rbac-core'
import { failure, fresh } from '../../test/setup'

const [EARLY, LATE] = ['2998-01-01T00:00:00.000Z', '2999-01-01T00:00:00.000Z']

/** An actor, max, with these permissions, and a role that lists `edit`. */
async function actorWith(names, options = {}) {
  const permission = fresh()
  await permission.roles.define('editor', { permissions: ['edit'] })
  for (const name of names) await permission.assign.permission('max', name, options)
  return { permission, max: permission.as('max') }
}

async function expectRefused(permission, call, message) {
  const before = await permission.history()
  await expect(call()).rejects.toMatchObject({ ...failure('UNAUTHORIZED', message), status: 403 })
  expect(await permission.history()).toEqual(before)
}

test.each([undefined, null, ''])('as(%j) is never an unrestricted writer', (id) => {
  expect(() => fresh().as(id)).toThrow(expect.objectContaining(failure('UNAUTHENTICATED')))
})

test('grants need rbac:assign and definitions rbac:define, before anything is revealed', async () => {
  const { permission, max } = await actorWith(['edit'])
  await expectRefused(permission, () => max.assign.role('bob', 'editor'), 'rbac:assign')
  await expectRefused(permission, () => max.revoke.role('bob', 'ghost'), 'rbac:assign')
  await expectRefused(permission, () => max.roles.remove('ghost'), 'rbac:define')
  await expectRefused(permission, () => max.groups.create('g', []), 'rbac:define')
  await expectRefused(permission, async () => max.import(await permission.export()), 'rbac:assign')
})

test('an administrator of one tenant acts there alone', async () => {
  const { permission, max } = await actorWith(['*'], { tenant: 't1' })
  await max.assign.role('bob', 'editor', { tenant: 't1' })
  await expectRefused(permission, () => max.assign.role('bob', 'editor', { tenant: 't2' }), 'in tenant "t2"')
  await expectRefused(permission, () => max.assign.role('bob', 'editor'), 'in every tenant')
  await expectRefused(permission, () => max.roles.grant('editor', 'more'), 'rbac:define in every tenant')
})

test('a temporary holder hands out and takes away nothing that outlasts them', async () => {
  const { permission, max } = await actorWith(['*'], { expiresAt: EARLY })
  await permission.assign.role('old', 'editor')
  await max.assign.role('bob', 'editor', { expiresAt: EARLY })
  await expectRefused(
    permission,
    () => max.assign.role('bob', 'editor', { expiresAt: LATE }),
    `until ${LATE}`,
  )
  await expectRefused(permission, () => max.assign.permission('max', '*'), 'without expiry')
  await expectRefused(
    permission,
    () => max.assign.role('old', 'editor', { expiresAt: EARLY }),
    'without expiry',
  )
  await expectRefused(permission, () => max.revoke.role('old', 'editor'), 'without expiry')
  await expectRefused(permission, () => max.roles.grant('editor', 'more'), 'without expiry')
})

test('a denial anywhere inside a wildcard keeps the actor from handing the wildcard out', async () => {
  const { permission, max } = await actorWith(['rbac:*', 'posts:*'])
  await permission.assign.denial('max', 'posts:delete', { tenant: 't1' })
  await max.assign.permission('bob', 'posts:*', { tenant: 't2' })
  await max.assign.permission('bob', 'posts:edit')
  await expectRefused(permission, () => max.assign.permission('bob', 'posts:*'), 'posts:*')
  await expectRefused(
    permission,
    () => max.revoke.denial('max', 'posts:delete', { tenant: 't1' }),
    'posts:delete',
  )
})

test('placing, lifting and shortening a denial all need the permission', async () => {
  const { permission, max } = await actorWith(['rbac:*'])
  await permission.assign.denial('bob', 'edit')
  await expectRefused(permission, () => max.assign.denial('root', '*'), 'holding *')
  await expectRefused(permission, () => max.revoke.denial('bob', 'edit'), 'holding edit')
  await expectRefused(
    permission,
    () => max.assign.denial('bob', 'edit', { expiresAt: new Date(0) }),
    'holding edit',
  )
})

test('editing a role needs what it would gain or lose', async () => {
  const { permission, max } = await actorWith(['rbac:*', 'read'])
  await max.roles.define('reader', { permissions: ['read'] })
  await expectRefused(permission, () => max.roles.grant('reader', 'edit'), 'holding edit')
  await expectRefused(permission, () => max.roles.define('reader', { inherits: ['editor'] }), 'holding edit')
  await expectRefused(permission, () => max.roles.define('editor', {}), 'holding edit')
  await expectRefused(permission, () => max.roles.remove('editor'), 'holding edit')
})

test('a role that is only a name is handed out by those who have it, or have everything', async () => {
  const { permission, max } = await actorWith(['rbac:*'])
  await permission.assign.role('ann', 'admin')
  await expectRefused(permission, () => max.assign.role('max', 'admin'), 'the role admin')
  await permission.assign.permission('ann', 'rbac:assign')
  await permission.assign.permission('root', '*')
  await permission.as('ann').assign.role('bob', 'admin')
  await permission.as('root').assign.role('eve', 'admin')
  expect(await permission.check.hasRole('eve', 'admin')).toBe(true)
})

test('an actor does not create a role by assigning it', async () => {
  const { max } = await actorWith(['*'])
  await expect(max.assign.role('bob', 'edtior')).rejects.toMatchObject(failure('NOT_FOUND', 'Role "edtior"'))
})

test('the actor is read from the store, not from a cache', async () => {
  const adapter = memoryAdapter()
  const [here, there] = [1, 2].map(() => createPermission({ adapter, cache: { maxStaleMs: 1e9 } }))
  await here.assign.permission('max', '*')
  await here.for('max')
  await there.revoke.permission('max', '*')
  expect(await here.check.can('max', 'a')).toBe(true)
  await expectRefused(here, () => here.as('max').assign.permission('bob', 'a'), 'rbac:assign')
})

test("a tenant's administrator cannot lock out an administrator of all tenants", async () => {
  const { permission, max } = await actorWith(['*'], { tenant: 't1' })
  await permission.roles.define('admin', { permissions: ['*'] })
  for (const user of ['root', 'rita']) await permission.assign.role(user, 'admin')
  await permission.assign.role('bob', 'editor')
  const denial = { userId: 'root', kind: 'denial', name: 'edit', tenant: 't1' }
  await expectRefused(
    permission,
    () => max.assign.denial('root', 'rbac:*', { tenant: 't1' }),
    'in every tenant',
  )
  await expectRefused(
    permission,
    () => max.import({ version: 1, roles: [], grants: [denial] }),
    'in every tenant',
  )

  await max.assign.denial('bob', 'edit', { tenant: 't1' })
  await permission.as('rita').import({ version: 1, roles: [], grants: [denial] })
  expect(await permission.get.holders('edit', { tenant: 't1' })).toEqual(['max', 'rita'])
})
