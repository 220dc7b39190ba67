import { rbacAdmin } from '@x/rbac-admin'
import { createPermission, memoryAdapter } from '@x/rbac-core'
import { expressVersions, serve } from '@x/test-kit'
import fc from 'fast-check'
import { adminApp, SEED } from '../test/admin-app'

const READS = [
  'rights',
  'matrix',
  'names',
  'users',
  'grants',
  'why',
  'holders',
  'routes',
  'history',
  'snapshot',
]
const QUESTION = { kind: 'role', user: 'bob', permission: 'posts:read' }

describe.each(expressVersions)('on %s', (_name, express) => {
  let api, permission
  beforeEach(async () => {
    const made = await adminApp(express, {
      maxUploadBytes: 100_000,
      findUserId: (text) => /^(\w+)@/.exec(text)?.[1],
    })
    ;[api, permission] = [await serve(made.app), made.permission]
  })
  const get = (user, path, query = {}) =>
    api.get(`/admin/api/${path}`).set('cookie', `user=${user}`).query(query)
  const post = (user, path, body, tenant?) =>
    api.post(`/admin/api/${path}`).set('cookie', `user=${user}`).query({ tenant }).send(body)
  const upload = (user, path, bytes, tenant?) =>
    post(user, path, undefined, tenant).type('application/octet-stream').send(Buffer.from(bytes))
  const read = async (...args) => (await get(...args).expect(200)).body

  test('the page is open and under a strict policy, and the API needs rbac:read', async () => {
    await api.get('/admin?x').expect(302).expect('location', './admin/')
    await api
      .get('/admin/')
      .expect(200)
      .expect('content-security-policy', /^default-src 'none'; script-src 'self';/)
    for (const path of READS) {
      await get('', path, QUESTION).expect(401)
      await get('bob', path, QUESTION).expect(403)
      await get('auditor', path, QUESTION).expect(200).expect('cache-control', 'no-store')
    }
  })

  test('the matrix tells direct from inherited, and knows the permissions of routes', async () => {
    const { columns, rows } = await read('root', 'matrix', { permission: 'POSTS:' })
    expect(columns.items.map(({ name }) => name)).toEqual(['editor', 'owner', 'reader', 'root', 'staff'])
    expect(rows.items.map(({ name }) => name)).toEqual([
      'posts:*',
      'posts:delete',
      'posts:edit',
      'posts:read',
      'POSTS:',
    ])
    expect(rows.items[3].cells).toEqual([
      { direct: false, from: 'reader' },
      { direct: false, wildcard: 'posts:*' },
      { direct: true },
      { direct: false, wildcard: '*' },
      null,
    ])
  })

  test('roles and groups are edited one name at a time', async () => {
    const steps = [
      ['create', 'role', 'new'],
      ['grant', 'role', 'new', 'a'],
      ['create', 'role', 'new'],
      ['inherit', 'role', 'new', 'reader'],
      ['inherit', 'role', 'new', 'owner'],
      ['disinherit', 'role', 'new', 'owner'],
      ['grant', 'group', 'staff', 'b'],
      ['revoke', 'group', 'staff', 'chat'],
      ['remove', 'role', 'editor'],
    ]
    for (const [action, kind, name, value] of steps)
      await post('root', 'definitions', { action, kind, name, value }).expect(204)
    const { roles, groups } = await permission.export()
    expect([roles[0], groups]).toEqual([
      { name: 'new', permissions: ['a'], inherits: ['reader'] },
      [{ name: 'staff', permissions: ['b'] }],
    ])
    await post('root', 'definitions', {
      action: 'inherit',
      kind: 'role',
      name: 'reader',
      value: 'new',
    }).expect(409)
  })

  test('a grant shows for its user, in why, among the holders and in the history', async () => {
    const grant = { userId: 'cy', kind: 'role', name: 'editor', expiresAt: '2999-01-01T00:00:00.000Z' }
    await post('ann', 'grants', { action: 'assign', ...grant }, 'acme').expect(204)
    const query = { tenant: 'acme', user: 'cy@example.com', permission: 'posts:read' }
    expect((await read('ann', 'grants', query)).items).toEqual([{ ...grant, tenant: 'acme' }])
    expect((await read('ann', 'why', query)).via.map(({ name }) => name)).toEqual([
      'editor',
      'reader',
      'posts:read',
    ])
    expect((await read('ann', 'holders', query)).items.map(({ id }) => id)).toEqual([
      'ann',
      'bob',
      'cy',
      'root',
    ])
    expect((await read('ann', 'history', query)).items).toMatchObject([
      { action: 'assign', actor: { label: 'ann@example.com' }, user: { id: 'cy' } },
    ])
  })

  test('routes say what they require, and which are open', async () => {
    expect((await read('root', 'routes')).items.slice(0, 3)).toMatchObject([
      { path: '/health', access: 'open' },
      { path: '/forgotten', access: 'unguarded' },
      { method: 'DELETE', requirements: [{ names: ['posts:delete'] }] },
    ])
    expect((await read('root', 'routes', { access: 'unguarded' })).total).toBe(1)
  })

  test('long lists come in pages that cover them exactly', async () => {
    const ids = Array.from({ length: 60 }, (_, index) => `u${String(index).padStart(2, '0')}`)
    await permission.import({
      version: 1,
      roles: [],
      grants: ids.map((userId) => ({ userId, kind: 'permission', name: 'x', tenant: 'big' })),
    })
    async function all(path, after?) {
      const { items, next } = await read('root', path, { tenant: 'big', permission: 'x', after })
      expect(items.length).toBeLessThanOrEqual(25)
      return [...items.map((item) => (item.user ?? item).id), ...(next ? await all(path, next) : [])]
    }
    expect([await all('users'), await all('holders'), await all('history')]).toEqual([
      ids,
      ['root', ...ids],
      ids.toReversed(),
    ])
  })

  test('the administrator of one tenant sees nothing of another', async () => {
    expect(await read('ann', 'me')).toMatchObject({ everywhere: false, tenants: ['acme'] })
    for (const path of READS) {
      for (const tenant of [undefined, '', 'zenith'])
        await get('ann', path, { ...QUESTION, tenant }).expect(403)
      expect(JSON.stringify(await read('ann', path, { ...QUESTION, tenant: 'acme' }))).not.toMatch(
        /zenith|zoe/,
      )
    }
    expect(await read('ann', 'grants', { tenant: 'acme', user: 'zoe' })).toEqual({
      user: { id: 'zoe' },
      items: [],
      total: 0,
    })
    await get('ann', 'users?tenant=acme&tenant=zenith').expect(400)
    await permission.assign.denial('auditor', 'rbac:*', { tenant: 'zenith' })
    await get('auditor', 'history').expect(403)
  })

  test("no request of a tenant's administrator or of a reader changes anything else, or escalates", async () => {
    const outside = async () => {
      const { grants, ...definitions } = await permission.export()
      return [
        definitions,
        grants.filter(({ tenant }) => tenant !== 'acme'),
        await permission.get.holders('chat', { tenant: 'acme' }),
      ]
    }
    const before = await outside()
    const pick = (...values) => fc.constantFrom(...values)
    const tenant = pick('acme', 'acme', 'acme', 'acme', 'zenith', undefined, null)
    const name = pick('root', 'reader', 'staff', '*', 'posts:edit')
    const grant = fc.record({
      userId: pick('bob', 'zoe', 'root'),
      kind: pick('role', 'permission', 'group', 'denial'),
      name,
      tenant,
    })
    const write = fc.oneof(
      fc.tuple(pick('assign', 'revoke'), grant).map(([action, each]) => ['grants', { action, ...each }]),
      fc
        .record({ action: pick('create', 'remove', 'grant'), kind: pick('role', 'group'), name, value: name })
        .map((body) => ['definitions', body]),
      grant.map((each) => ['snapshot', { version: 1, roles: [], grants: [each] }]),
    )
    const statuses = new Set()
    for (const [user, [path, body], scope] of fc.sample(
      fc.tuple(pick('ann', 'ann', 'auditor'), write, tenant),
      600,
    ))
      statuses.add((await post(user, path, body, scope)).status)
    expect(await outside()).toEqual(before)
    expect([statuses.has(204), statuses.has(403), statuses.has(500)]).toEqual([true, true, false])
  })

  test('a tenant that is misspelt or empty gives no grant in all tenants', async () => {
    const grant = { action: 'assign', userId: 'eve', kind: 'role', name: 'reader' }
    for (const query of ['tenantId=acme', 'tenant='])
      await api.post(`/admin/api/grants?${query}`).set('cookie', 'user=root').send(grant).expect(400)
    expect(await permission.get.grants('eve')).toEqual([])
  })

  test('a value that would be dropped, and an unknown path, are problems', async () => {
    await post('root', 'definitions', { action: 'create', kind: 'role', name: 'new', value: ['a'] }).expect(
      400,
    )
    await get('root', 'nothing')
      .expect(404)
      .expect('content-type', /problem/)
  })

  test('a write from another site is refused', async () => {
    const write = () =>
      post('root', 'grants', { action: 'assign', userId: 'eve', kind: 'role', name: 'root' })
    for (const headers of [
      { 'sec-fetch-site': 'cross-site' },
      { 'sec-fetch-site': 'same-site' },
      { origin: 'https://example.org' },
      { origin: 'null' },
    ])
      await write().set(headers).expect(403)
    for (const type of ['form', 'text/plain'])
      await post('root', 'grants').type(type).send('action=assign').expect(415)
    expect(await permission.get.roles('eve')).toEqual([])
    await write().set('sec-fetch-site', 'same-origin').expect(204)
  })

  test('bad input is a 400 that names the cause', async () => {
    const grant = { action: 'assign', userId: 'cy', kind: 'role', name: 'reader' }
    for (const [key, value] of Object.entries({ tenantId: 'acme', kind: 'constructor', expiresAt: 'soon' })) {
      expect((await post('root', 'grants', { ...grant, [key]: value }).expect(400)).body.detail).toContain(
        key,
      )
    }
    await get('root', 'history', { after: 'x' }).expect(400)
  })

  describe('a snapshot', () => {
    const added = { userId: 'Zoë 😀', kind: 'role', name: 'reader', tenant: 'acme' }
    const text = JSON.stringify({ ...SEED, grants: [...SEED.grants, added] }, null, 2)
    const utf16 = (start) => Buffer.from(start + text, 'utf16le')

    test.each([
      ['clean', text],
      ['with a byte-order mark', `\ufeff${text}`],
      ['with Windows line ends', text.replaceAll('\n', '\r\n')],
      ['in UTF-16LE', utf16('\ufeff')],
      ['in UTF-16BE', utf16('\ufeff').swap16()],
      ['in UTF-16 without a mark', utf16('')],
    ])('%s is previewed, then imported', async (_form, bytes) => {
      expect((await upload('root', 'snapshot/preview', bytes).expect(200)).body).toMatchObject({
        total: 1,
        items: [{ action: 'assign', user: { id: added.userId } }],
      })
      expect(await permission.get.grants(added.userId)).toEqual([])
      await upload('root', 'snapshot', bytes).expect(200, { roles: 0, groups: 0, grants: 1 })
      expect(await permission.get.grants(added.userId)).toMatchObject([added])
    })

    test.each([
      [' ', 400, 'The file is empty'],
      [text.replace('1,', 'one,'), 400, 'Line 2, column 14: invalid symbol'],
      [text.slice(0, -1), 400, 'close brace expected'],
      [Buffer.from('{\n"Zoë"', 'latin1'), 400, 'Line 2, column 4: this is not UTF-8'],
      [text.replace('"kind": "permission"', '"kind": "right"'), 400, 'snapshot.grants[1].kind'],
      [text.replace('"version": 1', '"version": 2'), 400, 'snapshot.version'],
      ['['.repeat(90_000), 400, 'not valid JSON'],
      [text.padEnd(100_001), 413, 'larger than 100000 bytes'],
    ])(
      'that is bad is refused with the place and the cause, and changes nothing (%#)',
      async (bytes, status, detail) => {
        const before = await permission.history()
        for (const path of ['snapshot/preview', 'snapshot'])
          expect((await upload('root', path, bytes).expect(status)).body.detail).toContain(detail)
        expect(await permission.history()).toEqual(before)
      },
    )

    test("of a tenant goes back in through that tenant's administrator", async () => {
      const { text: own } = await get('ann', 'snapshot', { tenant: 'acme' })
      await permission.revoke.role('bob', 'editor', { tenant: 'acme' })
      await upload('ann', 'snapshot', own, 'acme').expect(200, { roles: 0, groups: 0, grants: 1 })
      await upload('ann', 'snapshot/preview', text, 'acme').expect(403)
    })
  })
})

test('a mistake in the options throws', () => {
  expect(() => rbacAdmin({})).toThrow('the result of createPermission')
  expect(() =>
    rbacAdmin(createPermission({ adapter: memoryAdapter() }), { loginPath: '//example.org' }),
  ).toThrow('a path such as')
})
