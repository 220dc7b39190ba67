import { EVERY_TENANT } from '@x/rbac-core'
import { expressVersions } from '@x/test-kit'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { customerApi } from '../../test/customer-api'

const UNTIL = '2999-01-01T00:00:00.000Z'

async function review(actor, query = {}, delimiter = ',') {
  const { text } = await actor
    .get('review', query)
    .expect(200)
    .expect('content-type', /text\/csv/)
  return parse(text, { bom: true, columns: true, delimiter })
}

const cellsOf = (rows, user, ...columns) =>
  rows.filter(({ User }) => User === user).map((row) => columns.map((column) => row[column]))

/** As a spreadsheet splits: a quotation mark counts only at the start of a cell, and text may follow the closing one. */
function cellsSplitOn(separator, text) {
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"?)?([^${separator}\r\n]*)(?:[${separator}\r\n]|$)`, 'g')
  return [...text.matchAll(cell)].map(([, quoted = '', rest]) => quoted.replaceAll('""', '"') + rest)
}

const readers = (count) => ({
  version: 1,
  roles: [],
  grants: Array.from({ length: count }, (_, index) => ({
    userId: `u${index}`,
    kind: 'role',
    name: 'reader',
  })),
})

describe.each(expressVersions)('on %s, the access review', (_name, express) => {
  test('says who holds what, through which role, granted by whom, and until when', async () => {
    const { ann, acme, root } = await customerApi(express)
    await acme.roles.define('qa', { permissions: ['posts:test'], inherits: ['reader'] })
    await acme.as('ann').assign.role('cy', 'qa', { expiresAt: UNTIL })
    const common = {
      User: 'cy',
      Name: 'cy@example.com',
      Tenant: 'acme',
      Access: 'allowed',
      Through: 'own role',
      'Role or group': 'qa',
      'Granted by': 'ann',
      'Granted by name': 'ann@example.com',
      'Granted at': (await acme.history({ userId: 'cy' }))[0].at.toISOString(),
      Until: UNTIL,
    }
    for (const rows of [await review(ann), await review(root, { separator: 'semicolon' }, ';')]) {
      expect(rows.filter(({ User }) => User === 'cy')).toEqual([
        { ...common, Permission: 'posts:read', 'Inherited from': 'reader' },
        { ...common, Permission: 'posts:test', 'Inherited from': '' },
      ])
      expect(rows.at(-1).Name).toBe(`End of the review. Rows: ${rows.length - 1}`)
    }
  })

  test("keeps apart two tenants' own roles of one name", async () => {
    const { acme, permission, root } = await customerApi(express)
    const zenith = permission.tenant('zenith')
    await acme.roles.define('qa', { permissions: ['posts:test'] })
    await zenith.roles.define('qa', { permissions: ['labs:enter'] })
    for (const org of [acme, zenith]) await org.assign.role('cy', 'qa')
    expect(cellsOf(await review(root), 'cy', 'Tenant', 'Permission')).toEqual([
      ['acme', 'posts:test'],
      ['zenith', 'labs:enter'],
    ])
  })

  test('shows denials, empty roles and operators, and no expired grant', async () => {
    const { ann, acme } = await customerApi(express)
    await acme.roles.define('guest')
    await acme.assign.role('cy', 'guest')
    await acme.assign.role('cy', 'reader', { expiresAt: '2001-01-01T00:00:00Z' })
    await acme.assign.denial('bob', 'posts:edit')
    const rows = await review(ann)
    expect(cellsOf(rows, 'bob', 'Through', 'Permission', 'Access').sort()).toEqual([
      ['denial', 'posts:edit', 'denied'],
      ['role', 'posts:edit', 'denied'],
      ['role', 'posts:read', 'allowed'],
    ])
    expect(cellsOf(rows, 'cy', 'Role or group', 'Permission')).toEqual([['guest', '']])
    expect(cellsOf(rows, 'root', 'Tenant', 'Permission')).toEqual([['*', '*']])
  })

  test('names who gave a role, and not who renamed it', async () => {
    const { ann, acme, permission } = await customerApi(express)
    await acme.roles.define('qa', { permissions: ['posts:test'] })
    await acme.as('ann').import(readers(60))
    await acme.as('ann').assign.role('cy', 'qa')
    await acme.as('root').roles.rename('qa', 'tester')
    await acme.as('root').roles.rename('tester', 'checker')
    await permission.as('root').roles.rename('reader', 'viewer')
    await acme.as('root').setRoles('bob', ['checker'])
    const rows = await review(ann)
    expect(['cy', 'u9', 'bob'].flatMap((id) => cellsOf(rows, id, 'Role or group', 'Granted by'))).toEqual([
      ['checker', 'ann'],
      ['viewer', 'ann'],
      ['checker', 'root'],
    ])
  })

  test('finds a grant behind a long history', async () => {
    const { ann, acme } = await customerApi(express)
    await acme.as('ann').assign.role('cy', 'reader')
    for (let turn = 0; turn < 200; turn++) {
      await acme.assign.role('cy', 'editor')
      await acme.revoke.role('cy', 'editor')
    }
    expect(cellsOf(await review(ann), 'cy', 'Granted by')).toEqual([['ann']])
  })

  test.each([
    ['=1+1', "'=1+1"],
    ['+1', "'+1"],
    ['-1', "'-1"],
    ['@SUM(A1)', "'@SUM(A1)"],
    [' =1', "' =1"],
    ['a;=1', "a;'=1"],
    ['a\n=1', "a\n'=1"],
    ['007', "'007"],
    ...['1-2', '1/2', '1.2.30', '2030-01-31', '1:30', '2-Jan', 'MARCH1'].map((id) => [id, `'${id}`]),
    ...['12', 'marc1', 'may', 'a1-2'].map((id) => [id, id]),
    ['Zoë "Z", Jr', 'Zoë "Z", Jr'],
  ])('keeps %j as text', async (label, written) => {
    const { ann } = await customerApi(express, { labelUsers: (ids) => ids.map(() => label) })
    expect((await review(ann))[0].Name).toBe(written)
  })

  test('reads users a page at a time, and has each once', async () => {
    const labelUsers = jest.fn((ids) => ids)
    const { ann, acme } = await customerApi(express, { labelUsers })
    await acme.import(readers(450))
    const users = (await review(ann)).map(({ User }) => User).filter((id) => id.startsWith('u'))
    expect(users).toEqual(
      readers(450)
        .grants.map(({ userId }) => userId)
        .sort(),
    )
    expect(Math.max(...labelUsers.mock.calls.map(([ids]) => ids.length))).toBe(100)
  })

  test('that fails is an error at its start, and a broken connection later', async () => {
    const logged = jest.spyOn(console, 'error').mockImplementation(() => {})
    let failsAt = 'ann'
    function labelUsers(ids) {
      if (ids.includes(failsAt)) throw new Error('The directory is down')
      return ids
    }
    const { ann, acme } = await customerApi(express, { labelUsers })
    await acme.import(readers(900))
    const { headers } = await ann.get('review').expect(500)
    expect(headers['content-disposition']).toBeUndefined()

    failsAt = 'u99'
    await expect(ann.get('review')).rejects.toMatchObject({ code: 'ECONNRESET' })
    expect(logged).toHaveBeenCalledTimes(2)
    logged.mockRestore()
  })

  test('starts no formula, whichever of comma, semicolon or tab a reader splits on', async () => {
    let labels = []
    const { ann } = await customerApi(express, { labelUsers: (ids) => ids.map((_id, at) => labels[at]) })
    const text = fc.string({ unit: fc.constantFrom(...'=+-@,;\t\r\n"\' 1a'), maxLength: 8 })
    const startsNoFormula = fc.asyncProperty(
      fc.tuple(text, text, text),
      fc.constantFrom('comma', 'semicolon'),
      async (given, separator) => {
        labels = given
        const file = (await ann.get('review', { separator }).expect(200)).text.replace(/^\ufeff/, '')
        const cells = [...',;\t'].flatMap((each) => [
          ...cellsSplitOn(each, file),
          ...file.split(new RegExp(`[${each}\r\n]`)),
        ])
        expect(cells.filter((cell) => /^[\s"]*[=+\-@]/.test(cell))).toEqual([])
      },
    )
    await fc.assert(startsNoFormula, { numRuns: 200, examples: [[['\n=1+1;', '\r=2+2,', ';=3'], 'comma']] })
  }, 30_000)

  test('tells a tenant named * from all tenants', async () => {
    const { root, permission } = await customerApi(express)
    for (const tenant of ['*', 'tenant:*', 'all:*', EVERY_TENANT])
      await permission.assign.role('cy', 'reader', { tenant })
    expect(
      cellsOf(await review(root), 'cy', 'Tenant')
        .flat()
        .sort(),
    ).toEqual(['*', 'tenant:*', 'tenant:all:*', 'tenant:tenant:*'])
  })
})
