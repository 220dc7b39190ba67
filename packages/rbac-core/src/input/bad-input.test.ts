import { createPermission, memoryAdapter } from '@x/rbac-core'
import fc from 'fast-check'
import { failure, fresh, relay } from '../../test/setup'

async function expectRefusedUntouched(call, message) {
  const link = relay()
  const permission = createPermission({ adapter: link.adapter })
  await expect(call(permission)).rejects.toMatchObject({ ...failure('INVALID_INPUT', message), status: 400 })
  expect(link.calls.map(([method]) => method)).not.toContain('transaction')
}

describe.each([
  ['', 'non-empty string'],
  ['x'.repeat(256), 'at most 255 characters long, not 256'],
  [7, 'but got 7'],
  [undefined, 'but got undefined'],
  [{ $ne: null }, 'but got an object'],
])('bad name %#', (name, message) => {
  test.each([
    (p) => p.assign.role('ann', name),
    (p) => p.assign.denial('ann', name),
    (p) => p.revoke.permission('ann', name),
    (p) => p.roles.define(name),
    (p) => p.roles.define('r', { permissions: ['ok', name] }),
    (p) => p.roles.define('r', { inherits: [name] }),
    (p) => p.roles.grant('r', [name]),
    (p) => p.roles.remove(name),
    (p) => p.groups.create(name, []),
    (p) => p.check.can('ann', name),
    (p) => p.check.canAll('ann', ['ok', name]),
    (p) => p.check.hasRole('ann', name),
    (p) => p.explain('ann', name),
    (p) => p.get.holders(name),
  ])('is refused by call %#', (call) => expectRefusedUntouched(call, message))
})

test.each(['a\0b', 'a\ud800'])('%j, which databases cannot keep, is refused', (name) =>
  expectRefusedUntouched((p) => p.assign.permission('ann', name), 'valid Unicode text'),
)

test.each([
  { $ne: null },
  ['ann'],
  { toHexString: 'a'.repeat(24) },
  1.5,
  NaN,
  2 ** 53,
  true,
  '',
  new Date(0),
])('%j is no id', async (id) => {
  await expectRefusedUntouched((p) => p.assign.role(id, 'r'), 'The user id')
  await expectRefusedUntouched((p) => p.check.can(id, 'a'), 'The user id')
  await expectRefusedUntouched((p) => p.history({ userId: id }), 'The user id')
  await expectRefusedUntouched((p) => p.assign.role('ann', 'r', { tenant: id }), 'The tenant')
})

test('an integer, a bigint and an ObjectId equal their strings', async () => {
  const permission = fresh()
  const hex = '65f0c0ffee0000000000abcd'
  await permission.assign.permission(7, 'a', { tenant: { toHexString: () => hex } })
  expect(await permission.check.can(7n, 'a', { tenant: hex })).toBe(true)
  expect(await permission.get.holders('a', { tenant: hex })).toEqual(['7'])
})

test.each([
  new Date(NaN),
  'soon',
  '2030-02-30T00:00:00Z',
  '2030-01-01',
  '2030-01-01T00:00:00',
  1e12,
  new Date(8e15),
])('%j is no expiry', (expiresAt) =>
  expectRefusedUntouched((p) => p.assign.role('ann', 'r', { expiresAt }), 'expiresAt must be a valid Date'),
)

test('an expiry is copied, and its offset is honoured', async () => {
  const permission = fresh()
  const expiresAt = new Date('2999-01-01T00:00:00Z')
  await permission.assign.role('ann', 'a', { expiresAt })
  await permission.assign.role('ann', 'b', { expiresAt: '2999-01-01T02:00+02:00' })
  expiresAt.setTime(0)
  const expiries = (await permission.get.grants('ann')).map((grant) => grant.expiresAt.toISOString())
  expect(expiries).toEqual(['2999-01-01T00:00:00.000Z', '2999-01-01T00:00:00.000Z'])
})

test.each([
  ['unknown key "tenantId"', (p) => p.assign.role('ann', 'r', { tenantId: 't1' })],
  ['unknown key "org"', (p) => p.check.can('ann', 'a', { org: 't1' })],
  ['must be a plain object', (p) => p.assign.role('ann', 'r', 't1')],
  ['must be a plain object', (p) => p.assign.role('ann', 'r', new Date())],
  ['must be a plain object', (p) => p.roles.define('r', ['a'])],
  ['must be an array', (p) => p.groups.create('g', 'a')],
  ['must be non-empty', (p) => p.check.canAll('ann', [])],
  ['must be non-empty', (p) => p.check.canAny('ann', [])],
  ['but got undefined', (p) => p.check.canAll('ann', new Array(1))],
  ['at most 100000 names', (p) => p.groups.create('g', new Array(100_001))],
  ['limit must be a whole number from 1', (p) => p.get.holders('a', { limit: 0 })],
  ['limit must be a whole number from 1 to 10000', (p) => p.history({ limit: 10_001 })],
  ['after must be a whole number', (p) => p.history({ after: '1' })],
])('a call is refused with: %s', (message, call) => expectRefusedUntouched(call, message))

const grant = { userId: 'ann', kind: 'permission', name: 'a' }
const role = { name: 'r', permissions: [] }
const snapshot = (fields) => ({ version: 1, roles: [role], grants: [grant], ...fields })

test.each([
  ['The snapshot must be a plain object', null],
  ['The snapshot must be a plain object', '{"version":1}'],
  ['snapshot.version must be 1, but got undefined', { roles: [], grants: [] }],
  ['snapshot.version must be 1, but got 2', snapshot({ version: 2, newKey: [] })],
  ['unknown key "grant"', snapshot({ grant: [] })],
  ['snapshot.grants must be an array', snapshot({ grants: undefined })],
  ['snapshot.roles[1].name must be listed only once', snapshot({ roles: [role, role] })],
  ['snapshot.roles[0].permissions[1] must be', snapshot({ roles: [{ name: 'r', permissions: ['a', 1] }] })],
  ['snapshot.groups[0] has the unknown key "inherits"', snapshot({ groups: [{ ...role, inherits: [] }] })],
  ['snapshot.grants[1].kind must be one of', snapshot({ grants: [grant, { ...grant, kind: 'deny' }] })],
  ['snapshot.grants[0].expiresAt must be', snapshot({ grants: [{ ...grant, expiresAt: '01/02/2030' }] })],
  ['snapshot.grants[0] has the unknown key "org"', snapshot({ grants: [{ ...grant, org: 't1' }] })],
])('a snapshot is refused with: %s', (message, value) =>
  expectRefusedUntouched((p) => p.import(value), message),
)

test('whatever is imported, the only failure is a PermissionError', async () => {
  const junk = fc.anything({ withDate: true, withBigInt: true, withSparseArray: true })
  const spoil = (sound) =>
    fc.tuple(fc.constantFrom(...Object.keys(sound)), junk).map(([k, v]) => ({ ...sound, [k]: v }))
  const spoilt = fc.oneof(
    spoil(snapshot({})),
    spoil({ ...role, inherits: [] }).map((each) => snapshot({ roles: [each] })),
    spoil({ ...grant, tenant: null, expiresAt: null }).map((each) => snapshot({ grants: [each] })),
  )
  const property = fc.asyncProperty(fc.oneof(junk, spoilt), async (value) => {
    const outcome = await fresh()
      .import(value)
      .then(
        () => 'imported',
        (error) => error.code,
      )
    expect(['imported', 'INVALID_INPUT', 'NOT_FOUND']).toContain(outcome)
  })
  await fc.assert(property, { numRuns: 500 })
})

test.each([
  ['option "adapter" must be an adapter, such as memoryAdapter()', { adapter: memoryAdapter }],
  ['option "getUserId" must be a function, but got "id"', { getUserId: 'id' }],
  ['option "maxStaleMs" must be a whole number of at least 0, but got -1', { cache: { maxStaleMs: -1 } }],
  ['unknown option "ttl"', { cache: { ttl: 5 } }],
  ['option "timeoutMs"', { timeoutMs: Infinity }],
])('createPermission says: %s', (message, options) => {
  expect(() => fresh(options)).toThrow(message)
})

test.each([
  (permission) => permission.can('a', 'b'),
  (permission) => permission.hasRole('a', { tenant: 't1' }),
  (permission) => permission.roles.define('editor', {}, { tenant: 't1' }),
  (permission) => permission.roles.grant('editor', 'a', 'b'),
  (permission) => permission.groups.remove('staff', { tenant: 't1' }),
  (permission) => permission.import({ version: 1, roles: [], grants: [] }, { dryRun: true }),
  (permission) => permission.roles.remove('editor', 7),
  (permission) => permission.assign.role('ann', 'editor', {}, { tenant: 't1' }),
  (permission) => permission.pruneHistory({ before: new Date() }, { dryRun: true }),
  (permission) => permission.as('ann', { tenant: 't1' }),
  (permission) => permission.get.grants('ann', { tenant: 't1' }),
  async (permission) => (await permission.for('ann')).can('a', { tenant: 't1' }),
])('a further argument is refused, and not ignored (%#)', async (call) => {
  await expectRefusedUntouched(async (permission) => call(permission), 'no further argument')
})

test('the index that map adds is no further argument', () => {
  expect(['a', 'b'].map(fresh().can)).toHaveLength(2)
})
