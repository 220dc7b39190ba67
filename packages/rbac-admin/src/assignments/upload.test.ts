import { expressVersions } from '@x/test-kit'
import { customerApi } from '../../test/customer-api'

const CLEAN = 'User,Role,Expires\nZoë Šimek,editor,\ncy,qa,2999-01-31\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')
const linesOf = ({ text }) => text.trim().split('\n').map(JSON.parse)
const readers = (count) =>
  `User,Role\n${Array.from({ length: count }, (_, index) => `u${index},reader`).join('\n')}`

describe.each(expressVersions)('on %s, an upload of assignments', (_name, express) => {
  async function start(options?) {
    const made = await customerApi(express, options)
    await made.acme.roles.define('qa')
    return made
  }

  test.each([
    ['clean', CLEAN],
    ['with a byte-order mark and Windows line ends', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['in UTF-16 with tabs', utf16(`\ufeff${CLEAN.replaceAll(',', '\t')}`)],
    ['in UTF-16BE without a mark', utf16(CLEAN).swap16()],
    [
      'in Windows-1252 with semicolons',
      Buffer.from(CLEAN.replaceAll(',', ';').replace('Š', '\x8a'), 'latin1'),
    ],
    ['with a line that names the separator', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['with another header', CLEAN.replace('User,Role,Expires', 'USER ID,role,expires_at')],
    ['with spaces round its cells', CLEAN.replaceAll(',', ' ,\u00a0').replace('cy', ' "cy"')],
    ['with empty rows', `${CLEAN.replaceAll('\n', '\n,,\n\n')}${',,\n'.repeat(20_000)}`],
    ['with a title', `Staff, as of May;;\n;;\n${CLEAN.replaceAll(',', ';')}`],
    ['with the day first', CLEAN.replace('2999-01-31', '31.01.2999')],
    ['with the month first', CLEAN.replace('2999-01-31', '1/31/2999 12:00 AM')],
    ['with the name of the month', CLEAN.replace('2999-01-31', '31-Jan-2999')],
    ['with a time zone', CLEAN.replace('2999-01-31', '2999-01-31T02:00:00+02:00')],
  ])('%s gives the same grants', async (_form, file) => {
    const { ann, acme } = await start()
    expect(linesOf(await ann.upload('assignments', file).expect(200)).at(-1)).toEqual({ assigned: 2 })
    expect([...(await acme.get.grants('Zoë Šimek')), ...(await acme.get.grants('cy'))]).toMatchObject([
      { name: 'editor', expiresAt: null },
      { name: 'qa', own: true, expiresAt: new Date('2999-01-31T00:00:00Z') },
    ])
  })

  test('finds a role whose accent was saved apart from its letter', async () => {
    const { ann, acme } = await start()
    await acme.roles.define('qualit\u00e9')
    await ann.upload('assignments', 'User,Role\ncy,qualite\u0301').expect(200)
    expect(await acme.get.roles('cy')).toEqual(['qualit\u00e9'])
  })

  test('is previewed without a write', async () => {
    const { ann, permission } = await start({ findUserId: (text) => /^(\w+)@/.exec(text)?.[1] })
    const before = await permission.history()
    const file = 'Email,Role\nbob@example.com,editor\nbob@example.com,qa\n\ncy,reader\ncy,reader'
    const change = { tenant: 'acme', expiresAt: null }
    expect((await ann.upload('assignments/preview', file).expect(200)).body).toEqual({
      changes: [
        { ...change, row: 3, user: 'bob@example.com', role: 'qa', newUser: false },
        { ...change, row: 5, user: 'cy', role: 'reader', newUser: true },
      ],
      unchanged: 2,
    })
    expect(await permission.history()).toEqual(before)
  })

  test.each([
    ['di,reader,01/02/2999', 400, 'Row 4: The expiry "01/02/2999" is ambiguous'],
    ['di,reader,31/01/99', 400, 'Row 4: The expiry "31/01/99" is ambiguous'],
    ['di,reader,2999-02-30', 400, 'Row 4: The expiry "2999-02-30" is not a date'],
    ['di,reader,2001-01-01', 400, 'Row 4: The expiry "2001-01-01" has passed'],
    ['di,Reader,', 400, 'Row 4: The role "Reader" is unknown. Did you mean "reader"?'],
    [',reader,', 400, 'Row 4: The user is missing'],
    ['BOB,reader,', 400, 'Row 4: The user "BOB" is not here, but "bob" is'],
    ['1.2E+15,reader,', 400, 'Row 4: The user "1.2E+15" looks like a long number'],
    ['Di\u00a0Lee,reader,', 400, 'an unusual space'],
    ['１００１,reader,', 400, 'Row 4: The user "１００１" looks like an id that was typed in full-width'],
    ['cy,qa,', 400, 'Row 4: It repeats row 3 with another expiry'],
    ['di,reader,,2999-01-31', 400, 'Row 4: "2999-01-31" is in a column without a heading'],
    ['"di,reader,', 400, 'Row 4: A quotation mark opens a cell'],
    ['di,root,\ned,reader,\nflo,root,', 403, 'Row 4: The role "root" is not yours to give'],
  ])('with the row %j is refused, and writes nothing', async (row, status, detail) => {
    const { ann, permission } = await start()
    const before = await permission.history()
    for (const path of ['assignments/preview', 'assignments'])
      expect((await ann.upload(path, CLEAN + row).expect(status)).body.detail).toContain(detail)
    expect(await permission.history()).toEqual(before)
  })

  test.each([
    ['', 400, 'The file is empty'],
    ['User,Role', 400, 'no rows below its header'],
    ['bob,reader', 400, 'It needs the columns User and Role'],
    ['User,Role,Valid to\nbob,reader,2999-01-31', 400, 'The column "Valid to" is unknown'],
    ['PK\x03\x04', 400, 'This is a workbook'],
    [readers(4), 413, 'more than 3 rows'],
    [readers(1).padEnd(101), 413, 'larger than 100 bytes'],
  ])('of a file that cannot be used says why (%#)', async (file, status, detail) => {
    const { ann } = await start({ maxCsvRows: 3, maxCsvBytes: 100 })
    expect((await ann.upload('assignments', file).expect(status)).body.detail).toContain(detail)
  })

  test('lists every bad row', async () => {
    const { ann } = await start()
    const { body } = await ann.upload('assignments', readers(8).replaceAll('reader', 'x')).expect(400)
    expect([body.code, body.badRows.map(({ row }) => row)]).toEqual(['BAD_ROWS', [2, 3, 4, 5, 6, 7, 8, 9]])
  })

  test('reports its progress, and can be repeated', async () => {
    const { ann } = await start()
    expect(linesOf(await ann.upload('assignments', readers(1500)).expect(200))).toEqual([
      { done: 1000, total: 1500 },
      { done: 1500, total: 1500 },
      { assigned: 1500 },
    ])
    expect(linesOf(await ann.upload('assignments', readers(1500)).expect(200))).toEqual([{ assigned: 0 }])
  })

  test('that is stopped between two steps ends with the cause', async () => {
    const { ann, acme } = await start()
    const upload = ann.upload('assignments', readers(5000)).then(linesOf)
    while ((await acme.members({ role: 'reader', limit: 1 })).length === 0) await new Promise(setImmediate)
    await acme.assign.denial('ann', 'rbac:assign')
    expect((await upload).at(-1)).toEqual({
      error: { code: 'UNAUTHORIZED', detail: expect.stringContaining('rbac:assign') },
    })
  })

  test('for all tenants needs the tenant of each row', async () => {
    const { root, permission } = await start()
    const file = 'User,Role,Tenant\ncy,qa,acme\ncy,reader,*\n'
    const { body } = await root
      .upload('assignments', `${file}di,reader,\ndi,qa,zenith\ndi,reader,acne`)
      .expect(400)
    expect(body.badRows.map(({ row }) => row)).toEqual([4, 5, 6])
    await root.upload('assignments', file).expect(200)
    expect((await permission.get.grants('cy')).map(({ name, tenant }) => `${name} ${tenant}`).sort()).toEqual(
      ['qa acme', 'reader null'],
    )
  })

  test('is refused from another site, from a form, and without rbac:assign', async () => {
    const { ann, as, acme } = await start()
    for (const path of ['assignments/preview', 'assignments']) {
      await ann.upload(path, CLEAN).set('sec-fetch-site', 'cross-site').expect(403)
      await ann.upload(path, CLEAN).set('origin', 'https://example.org').expect(403)
      for (const type of ['text/plain', 'form', 'multipart/form-data'])
        await ann.upload(path, CLEAN).type(type).expect(415)
      await as('auditor', 'acme').upload(path, CLEAN).expect(403)
    }
    expect(await acme.members()).toEqual(['ann', 'bob'])
  })

  test.each([
    ['c,editor\nUser,Role\nd,reader', [1]],
    ['Staff\nc,edtor\nUser,Role\nd,reader', [2]],
    ['Editor,7\nUser,Role\nd,reader', [1]],
    ['User,Role\nnewbie,reader\nNewbie,editor', [2, 3]],
    ['User,Role\n7,reader\nd,reader\n007,reader', [2, 4]],
  ])('of %j is refused with its rows', async (file, rows) => {
    const { ann, acme } = await start()
    const { body } = await ann.upload('assignments', file).expect(400)
    expect([body.badRows.map(({ row }) => row), await acme.members()]).toEqual([rows, ['ann', 'bob']])
  })

  test.each([
    'Staff, as of May\nExported by:,Ann\nDate,2030-01-31\neditor\nUser,Role\nd,reader',
    'User,Role\nd@example.com,reader\nD@example.com,reader\nd,reader',
    "User,Role,Expires\n'1-2,reader,Never",
  ])('of %j is accepted', async (file) => {
    const { ann, acme } = await start({ findUserId: (text) => /^(\w+)@/.exec(text.toLowerCase())?.[1] })
    await ann.upload('assignments', file).expect(200)
    expect(await acme.members({ role: 'reader' })).toEqual([expect.stringMatching(/^(d|1-2)$/)])
  })

  test('for all tenants asks what * means, when a tenant has that name', async () => {
    const { root, permission } = await start()
    await permission.tenant('*').assign.role('zoe', 'owner')
    await root.upload('assignments', 'User,Role,Tenant\ncy,reader,*').expect(400, /Write tenant:\* for it/)
    await root.upload('assignments', 'User,Role,Tenant\ncy,reader,tenant:*\ndi,reader,all:*').expect(200)
    expect([await permission.get.grants('cy'), await permission.get.grants('di')]).toMatchObject([
      [{ tenant: '*' }],
      [{ tenant: null }],
    ])
  })
})
