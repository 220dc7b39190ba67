import { EVERY_TENANT } from '@x/rbac-core'
import fc from 'fast-check'
import { failure, fresh } from '../test/setup'

const fromRequest = { getUserId: (req) => req.user, getTenant: async (req) => req.org }

test('a viewer may do just what the guards admit', async () => {
  const permission = fresh({ ...fromRequest, getScopes: (req) => req.scopes })
  await permission.assign.permission('ann', 'posts:*', { tenant: 'acme' })
  await permission.assign.permission('7', 'posts:read')
  await permission.assign.denial('7', 'posts:read', { tenant: '1' })
  const requests = fc.record({
    user: fc.constantFrom('ann', 'eve', 7),
    org: fc.constantFrom('acme', 'zeta', 1),
    scopes: fc.constantFrom('*', 'posts:read', ['posts:edit'], undefined),
  })
  const answers = new Set()
  await fc.assert(
    fc.asyncProperty(requests, fc.constantFrom('posts:read', 'posts:edit'), async (req, name) => {
      const { id, tenant, access } = await permission.viewerOf(req)
      expect([id, tenant]).toEqual([String(req.user), String(req.org)])
      expect(access.can(name)).toBe((await permission.can(name).decide(req, {})) === true)
      answers.add(access.can(name))
    }),
  )
  expect(answers.size).toBe(2)
})

test('without getScopes a viewer has all of their roles', async () => {
  const { assign, viewerOf } = fresh(fromRequest)
  await assign.permission('ann', 'posts:read', { tenant: 'acme' })
  expect((await viewerOf({ user: 'ann', org: 'acme' })).access.can('posts:read')).toBe(true)
})

test('there is no viewer without a user and a tenant', async () => {
  const { viewerOf } = fresh(fromRequest)
  await expect(viewerOf({ org: 'acme' })).rejects.toMatchObject({ code: 'UNAUTHENTICATED', status: 401 })
  for (const org of [undefined, null, EVERY_TENANT])
    await expect(viewerOf({ user: 'ann', org })).rejects.toMatchObject(failure('MISCONFIGURED', 'getTenant'))
  for (const org of ['', ['acme'], { not: '' }])
    await expect(viewerOf({ user: 'ann', org })).rejects.toMatchObject({ code: 'INVALID_INPUT' })
})

test("an actor writes in the request's tenant, within both their own rights and the scopes", async () => {
  const permission = fresh({ ...fromRequest, getScopes: (req) => req.scopes })
  for (const name of ['rbac:assign', 'posts:*'])
    await permission.assign.permission('ann', name, { tenant: 'acme' })
  async function give(name, req) {
    const actor = await permission.actorOf({ user: 'ann', org: 'acme', scopes: '*', ...req })
    await actor.assign.permission('bob', name)
  }

  for (const req of [{ org: 'zeta' }, { user: 'eve' }, { scopes: 'posts:*' }, { scopes: undefined }])
    await expect(give('posts:read', req)).rejects.toMatchObject({ code: 'UNAUTHORIZED' })
  await expect(give('billing:read')).rejects.toMatchObject({ code: 'UNAUTHORIZED' })
  await give('posts:read')
  expect(await permission.history({ userId: 'bob' })).toMatchObject([
    { actorId: 'ann', tenant: 'acme', name: 'posts:read' },
  ])
})

test('there is no actor without a user and a tenant', async () => {
  const { actorOf } = fresh(fromRequest)
  await expect(actorOf({ org: 'acme' })).rejects.toMatchObject({ code: 'UNAUTHENTICATED', status: 401 })
  for (const org of [undefined, null, EVERY_TENANT])
    await expect(actorOf({ user: 'ann', org })).rejects.toMatchObject(failure('MISCONFIGURED', 'actorOf'))
  const actor = await actorOf({ user: 'ann', org: 'acme' })
  await expect(actor.assign.permission('ann', '*')).rejects.toMatchObject({ code: 'UNAUTHORIZED' })
})
