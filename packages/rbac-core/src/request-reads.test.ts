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
