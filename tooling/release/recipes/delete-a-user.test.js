const { errorHandler } = require('@x/core')
const { createPermission, EVERY_TENANT } = require('@x/rbac-core')
const { prismaAdapter } = require('@x/rbac-prisma')
const { anyUser, secureRouter } = require('@x/router-kit')
const { serve } = require('@x/test-kit')
const express = require('express')
const { describeOnSql } = require('./databases')
const { blocksOf, edited, run } = require('./page')
const { secret, sessionOf } = require('./session')

const code = blocksOf('delete-a-user', 'ts').join('\n')
const USERS = ['root', 'support', 'olga', 'ann']
const WHOLE = { rows: 1, keys: 1, hasGrants: true }
const GONE = { rows: 0, keys: 0, hasGrants: false }

describeOnSql('on $name', (database) => {
  async function start(...edits) {
    const prisma = (await database.create()).connect()
    const permission = createPermission({
      adapter: prismaAdapter(prisma),
      getUserId: (req) => req.auth?.sub,
      requireTenant: true,
      keepOne: ['owner'],
    })
    await prisma.user.createMany({ data: USERS.map((id) => ({ id, email: `${id}@example.com` })) })
    await prisma.apiKey.createMany({
      data: USERS.map((id) => ({ hash: id, userId: id, tenant: 'acme', scopes: '', expiresAt: new Date() })),
    })
    await permission.import({
      version: 1,
      roles: [
        { name: 'admin', permissions: ['*'] },
        { name: 'support', permissions: ['users:delete', 'rbac:assign', 'posts:read'] },
        { name: 'owner', permissions: ['posts:*'] },
        { name: 'reader', permissions: ['posts:read'] },
      ],
      grants: [
        { userId: 'root', kind: 'role', name: 'admin', tenant: EVERY_TENANT },
        { userId: 'support', kind: 'role', name: 'support', tenant: EVERY_TENANT },
        { userId: 'olga', kind: 'role', name: 'owner', tenant: 'acme' },
        { userId: 'ann', kind: 'role', name: 'reader', tenant: 'acme' },
        { userId: 'ann', kind: 'denial', name: 'posts:read', tenant: 'zeta' },
      ],
    })

    const app = secureRouter(express(), { requireAuthorization: true })
    const { signedIn } = await run(edited(code, ...edits), { app, prisma, permission, secret })
    const api = await serve(app.get('/me', signedIn, anyUser(), (_req, res) => res.end()).use(errorHandler()))
    return {
      permission,
      me: (user) => api.get('/me').set(sessionOf(user)),
      remove: (id, actor = id) => api.delete(`/users/${id}`).set(sessionOf(actor)),
      leftOf: async (id) => ({
        rows: await prisma.user.count({ where: { id } }),
        keys: await prisma.apiKey.count({ where: { userId: id } }),
        hasGrants: (await permission.get.grants(id)).length > 0,
      }),
    }
  }

  test("users delete their own row, keys, grants and denials, and nobody else's, and their token ends", async () => {
    const { me, remove, leftOf } = await start()
    await remove('support', 'ann').expect(403)
    await me('ann').expect(200)
    await remove('ann').expect(204)
    expect([await leftOf('ann'), await leftOf('support')]).toEqual([GONE, WHOLE])
    await me('ann').expect(401)
    await me(undefined).expect(401)
  })

  test('an administrator deletes only a user whose permissions they hold, and is named in the history', async () => {
    const { permission, remove, leftOf } = await start()
    await remove('root', 'support').expect(403)
    await remove('nobody', 'support').expect(404)
    await remove('ann', 'support').expect(204)
    expect([await leftOf('ann'), await leftOf('root')]).toEqual([GONE, WHOLE])
    expect((await permission.history({ userId: 'ann' })).at(-1)).toMatchObject({
      action: 'revoke',
      actorId: 'support',
    })
  })

  test('an administrator needs rbac:assign, which a user who leaves does not have', async () => {
    const { permission, remove } = await start(['actorId === user.id ? permission : ', ''])
    await remove('ann').expect(403)
    await permission.roles.revoke('support', 'rbac:assign')
    await remove('ann', 'support').expect(403)
  })

  test('trap: deleting the row alone leaves the roles', async () => {
    const { permission, remove } = await start(['await writer.within(tx).removeUser(user.id)', ''])
    await remove('ann').expect(204)
    expect(await permission.tenant('acme').check.can('ann', 'posts:read')).toBe(true)
  })

  test('trap: without isRevoked, the token still signs in', async () => {
    const { me, remove } = await start(['isRevoked:', '// isRevoked:'])
    await remove('ann').expect(204)
    await me('ann').expect(200)
  })

  test.each([
    ['there is another', (acme) => acme.assign.role('ann', 'owner')],
    ['the tenant is removed', (acme) => acme.remove()],
  ])('trap: the last owner stays whole until %s', async (_name, free) => {
    const { permission, remove, leftOf } = await start()
    expect((await remove('olga').expect(409)).body.code).toBe('LAST_HOLDER')
    expect(await leftOf('olga')).toEqual(WHOLE)
    await free(permission.tenant('acme'))
    await remove('olga').expect(204)
  })

  test("trap: with the URL's spelling of the id, the row goes and the roles stay", async () => {
    await (await start()).remove('ROOT', 'support').expect(403)
    const { remove, leftOf } = await start(['removeUser(user.id)', 'removeUser(req.params.id)'])
    await remove('ROOT', 'support').expect(204)
    expect(await leftOf('root')).toEqual({ ...GONE, hasGrants: true })
  })

  test('trap: the history keeps the id', async () => {
    const { permission, remove } = await start()
    await remove('ann').expect(204)
    const actions = (await permission.history({ userId: 'ann' })).map(({ action }) => action)
    expect(actions).toEqual(['assign', 'assign', 'revoke', 'revoke'])
  })
})
