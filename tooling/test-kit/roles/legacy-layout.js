const fc = require('fast-check')

/**
 * What express-permission's layout must do on any database. `create` gives an empty store, as
 * `{ connect, linkByHand(role, permission), countRoleGrants }`.
 */
exports.testLegacyLayout = function testLegacyLayout({ createPermission, memoryAdapter }, create) {
  const start = (adapter, cache) =>
    createPermission({ adapter, cache, timeoutMs: 30_000, writeTimeoutMs: 30_000 })
  let store, permission
  beforeEach(async () => {
    store = await create()
    permission = start(store.connect())
  })

  test("the manual's calls work, and a permission that is linked by hand counts at once", async () => {
    await permission.assign.role('ann', 'admin')
    await permission.assign.permission('ann', 'edit')
    await permission.groups.create('staff', ['old'])
    await permission.groups.create('staff', ['chat'])
    await permission.groups.assign('ann', 'staff')
    const { roles, permissions, groups, effective, holders } = permission.get
    expect([await roles('ann'), await permissions('ann'), await groups('ann')]).toEqual([
      ['admin'],
      ['edit'],
      ['staff'],
    ])
    expect(await permission.check.can('ann', 'purge')).toBe(false)
    await store.linkByHand('admin', 'purge')
    expect([await effective('ann'), await holders('purge')]).toEqual([['chat', 'edit', 'purge'], ['ann']])

    await start(store.connect()).revoke.role('ann', 'admin')
    expect(await permission.check.canAny('ann', ['purge'])).toBe(false)
    await expect(permission.revoke.role('ann', 'admin')).rejects.toThrow('Role "admin" not found')
    await expect(permission.groups.assign('ann', 'ghosts')).rejects.toThrow(
      'Permission group "ghosts" not found',
    )
  })

  test('a cache is kept only when asked for', async () => {
    const cached = start(store.connect(), { maxStaleMs: 600_000 })
    await permission.assign.permission('ann', 'edit')
    await cached.for('ann')
    await permission.revoke.permission('ann', 'edit')
    expect([await cached.check.can('ann', 'edit'), await permission.check.can('ann', 'edit')]).toEqual([
      true,
      false,
    ])
  })

  test('what it cannot store is refused with the upgrade, and nothing is written', async () => {
    await permission.roles.define('base')
    const before = await permission.export()
    const calls = [
      () => permission.assign.role('ann', 'new', { tenant: 't1' }),
      () => permission.assign.role('ann', 'new', { expiresAt: '2999-01-01T00:00:00Z' }),
      () => permission.assign.denial('ann', 'edit'),
      () => permission.roles.define('new', { inherits: ['base'] }),
      () => permission.history(),
    ]
    for (const call of calls)
      await expect(call()).rejects.toMatchObject({
        code: 'UNSUPPORTED',
        message: expect.stringContaining('export()'),
      })
    expect(await permission.export()).toEqual(before)
  })

  test('parallel writes through two connections all hold', async () => {
    const both = [permission, start(store.connect())]
    const names = Array.from({ length: 10 }, (_, index) => `p${index}`)
    await Promise.all(names.map((_, index) => both[index % 2].assign.role('ann', 'editor')))
    await Promise.all(names.map((name, index) => both[index % 2].roles.grant('editor', name)))
    expect([await store.countRoleGrants(), await permission.get.effective('ann')]).toEqual([1, names])
  })

  test('a stored star is a plain name, and is exported only when told how', async () => {
    await permission.assign.role('ann', 'editor')
    await store.linkByHand('editor', 'posts:*')
    await permission.assign.permission('ann', '*')
    const answers = async ({ check }) => [
      await check.can('ann', 'posts:*'),
      await check.can('ann', 'posts:delete'),
    ]
    expect(await answers(permission)).toEqual([true, false])
    expect([
      (await permission.explain('ann', 'posts:delete')).allowed,
      await permission.get.holders('posts:delete'),
    ]).toEqual([false, []])
    await expect(permission.as('ann').assign.role('bob', 'editor')).rejects.toMatchObject({
      code: 'UNAUTHORIZED',
    })

    await expect(permission.export()).rejects.toThrow('["posts:*","*"]')
    for (const wildcards of ['keep', 'drop']) {
      const moved = start(memoryAdapter())
      await moved.import(await permission.export({ wildcards }))
      expect(await answers(moved)).toEqual([wildcards === 'keep', wildcards === 'keep'])
    }
  })

  test('a wrapper that copies rows is still uncached, and still has no wildcards', async () => {
    const adapter = store.connect()
    const copying = (read) => async (asked) => (await read(asked)).map((row) => ({ ...row }))
    const wrapped = start({
      ...adapter,
      findGrants: copying(adapter.findGrants),
      findDefinitions: copying(adapter.findDefinitions),
    })
    await permission.assign.permission('ann', '*')
    await permission.assign.role('ann', 'editor')
    await permission.roles.grant('editor', 'posts:*')
    expect(await wrapped.check.can('ann', 'posts:delete')).toBe(false)
    await permission.revoke.role('ann', 'editor')
    expect(await wrapped.check.hasRole('ann', 'editor')).toBe(false)
    await expect(wrapped.export()).rejects.toMatchObject({ code: 'UNSUPPORTED' })
  })

  test('a wrapper that passes on only the methods is refused, and told what it lacks', async () => {
    const methods = Object.entries(store.connect()).filter(([, value]) => typeof value === 'function')
    const wrapped = start(Object.fromEntries(methods))
    const refusal = { code: 'MISCONFIGURED', message: expect.stringContaining('"legacyLayout"') }
    await expect(wrapped.check.can('ann', 'edit')).rejects.toMatchObject(refusal)
    await expect(wrapped.assign.permission('ann', 'edit')).rejects.toMatchObject(refusal)
    await expect(wrapped.export()).rejects.toMatchObject(refusal)
    expect(await permission.get.grants('ann')).toEqual([])
  })

  test('random writes leave what they leave in memory, and export then import keeps every decision', async () => {
    const [USERS, SETS, NAMES] = [
      ['ab', 'AB', '$ne'],
      ['x', 'X'],
      ['a', 'A', '.*', '$in'],
    ]
    const [user, set, name] = [USERS, SETS, NAMES].map((list) => fc.constantFrom(...list))
    const call = (path, ...args) => fc.tuple(fc.constant(path), ...args)
    const write = fc.oneof(
      ...['assign', 'assign', 'revoke'].flatMap((verb) => [
        call(`${verb}.role`, user, set),
        call(`${verb}.group`, user, set),
        call(`${verb}.permission`, user, name),
      ]),
      ...['grant', 'grant', 'revoke'].map((verb) => call(`roles.${verb}`, set, name)),
      call('groups.create', set, fc.subarray(NAMES)),
      call('roles.remove', set),
      call('groups.remove', set),
    )
    const decisions = ({ check }) =>
      Promise.all(
        USERS.flatMap((id) => [
          ...NAMES.map((each) => check.can(id, each)),
          ...SETS.map((each) => check.hasRole(id, each)),
        ]),
      )

    const reference = start(memoryAdapter())
    for (const [index, [path, ...args]] of fc.sample(write, 120).entries()) {
      const [area, method] = path.split('.')
      const outcome = (target) => target[area][method](...args).catch(({ message }) => message)
      expect(await outcome(permission)).toBe(await outcome(reference))
      if (index % 15 !== 14) continue
      const moved = start(memoryAdapter())
      await moved.import(await permission.export())
      expect([await decisions(permission), await decisions(moved)]).toEqual([
        await decisions(reference),
        await decisions(reference),
      ])
    }
  })
}
