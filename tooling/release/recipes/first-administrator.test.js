const { rbacAdmin } = require('@x/rbac-admin')
const { createPermission, EVERY_TENANT } = require('@x/rbac-core')
const { prismaAdapter } = require('@x/rbac-prisma')
const { serve } = require('@x/test-kit')
const express = require('express')
const { describeOnSql } = require('./databases')
const { blocksOf, edited, run } = require('./page')
const { sessionOf, signedIn } = require('./session')

const [script, founding] = blocksOf('first-administrator', 'ts')
const everywhere = { tenant: EVERY_TENANT }

const permissionOn = (prisma) =>
  createPermission({
    adapter: prismaAdapter(prisma),
    getUserId: (req) => req.auth?.sub,
    requireTenant: true,
    keepOne: ['owner'],
    cache: { maxStaleMs: 0 },
  })

describeOnSql('on $name', (database) => {
  let connect, prisma, permission

  beforeEach(async () => {
    connect = (await database.create()).connect
    prisma = connect()
    permission = permissionOn(prisma)
    await prisma.user.create({ data: { id: 'ann', email: 'ann@example.com' } })
  })

  /** On a connection of its own, as a script has. Resolves to what it prints. */
  async function makeAdmin(id, ...edits) {
    const [own, printed] = [connect(), []]
    await run(edited(script, ...edits), {
      prisma: own,
      permission: permissionOn(own),
      process: { argv: ['node', 'make-admin.js', id] },
      console: { log: (line) => printed.push(line) },
    })
    return printed
  }
  const isAdmin = (id) => permission.check.can(id, 'rbac:assign', everywhere)

  test('the script opens the console of a running server, and lets the user hand out roles', async () => {
    const api = await serve(express().use('/admin', rbacAdmin(permission, { signIn: signedIn })))
    const matrix = () => api.get('/admin/api/matrix').set(sessionOf('ann'))
    await matrix().expect(403)
    expect(await makeAdmin('ann')).toEqual(['ann@example.com is now an administrator'])
    await matrix().expect(200)
    await permission.as('ann').roles.define('admin', { permissions: ['*'] })
    await permission.as('ann').assign.role('bob', 'admin', everywhere)
    expect(await isAdmin('bob')).toBe(true)
  })

  test('a second run writes nothing', async () => {
    await makeAdmin('ann')
    const history = await permission.history()
    await makeAdmin('ann')
    expect(await permission.history()).toEqual(history)
  })

  test('a founder owns their organisation and no other, and cannot leave it', async () => {
    const { createOrganisation } = await run(founding, { prisma, permission })
    const org = permission.tenant((await createOrganisation('Acme', 'ann')).id)
    await createOrganisation('Zeta', 'bob')
    expect(await permission.get.tenants('ann')).toEqual([org.id])
    expect([await org.check.can('ann', 'rbac:assign'), await isAdmin('ann')]).toEqual([true, false])
    await expect(org.removeUser('ann')).rejects.toMatchObject({ code: 'LAST_HOLDER' })
  })

  test('no organisation is left when its owner cannot be stored', async () => {
    const { createOrganisation } = await run(founding, { prisma, permission })
    await expect(createOrganisation('Acme', '')).rejects.toMatchObject({ code: 'INVALID_INPUT' })
    expect(await prisma.organisation.count()).toBe(0)
  })

  test('traps: the last administrator can leave, and another run brings them back', async () => {
    await makeAdmin('ann')
    await permission.as('ann').revoke.permission('ann', '*', everywhere)
    expect(await isAdmin('ann')).toBe(false)
    await makeAdmin('ann')
    expect(await isAdmin('ann')).toBe(true)
  })

  test('trap: only the lookup stops a mistyped id', async () => {
    await expect(makeAdmin(undefined)).rejects.toThrow('Usage')
    await expect(makeAdmin('anne')).rejects.toMatchObject({ code: 'P2025' })
    expect(await permission.history()).toEqual([])
    await makeAdmin('anne', ['await prisma.user.findUniqueOrThrow({ where: { id } })', '{ id }'])
    expect(await isAdmin('anne')).toBe(true)
  })

  test('trap: keepOne does not count a role that was given in every tenant', async () => {
    await run(founding, { prisma, permission })
    await permission.assign.role('ann', 'owner', everywhere)
    await permission.revoke.role('ann', 'owner', everywhere)
    expect(await permission.get.grants('ann')).toEqual([])
  })

  test('trap: the administrator passes can, but not hasRole', async () => {
    await makeAdmin('ann')
    await permission.roles.define('admin', { permissions: ['*'] })
    const app = express().use(signedIn)
    app.get('/can', permission.can('posts:delete', everywhere), (_req, res) => res.end())
    app.get('/role', permission.hasRole('admin', everywhere), (_req, res) => res.end())
    const api = await serve(app)
    await api.get('/can').set(sessionOf('ann')).expect(200)
    await api.get('/role').set(sessionOf('ann')).expect(403)
  })
})
