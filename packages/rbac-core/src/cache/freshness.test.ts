import { createPermission, memoryAdapter } from '@x/rbac-core'
import { editByHand, failure, relay } from '../../test/setup'

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

/** Ann and Bob are editors. `here` is the process under test, and `there` another on the same store. */
async function twoProcesses(cache = {}) {
  const link = relay()
  const there = createPermission({ adapter: link.inner })
  await there.roles.define('editor', { permissions: ['edit'] })
  for (const user of ['ann', 'bob']) await there.assign.role(user, 'editor')
  const here = createPermission({ adapter: link.adapter, cache })
  return { link, here, there, can: (user) => here.check.can(user, 'edit') }
}
const methods = (calls) => calls.map(([method]) => method)
const annsGrant = { userId: 'ann', kind: 'role', name: 'editor', tenant: null, expiresAt: null }

test('another process denies once maxStaleMs has passed, with no timer running', async () => {
  const { there, can } = await twoProcesses()
  await can('ann')
  expect(jest.getTimerCount()).toBe(0)
  await there.revoke.role('ann', 'editor')
  jest.advanceTimersByTime(999)
  expect(await can('ann')).toBe(true)
  jest.advanceTimersByTime(1)
  expect(await can('ann')).toBe(false)
})

test.each([
  ['is set back', () => [jest.setSystemTime(Date.now() - 3_600_000), jest.advanceTimersByTime(1000)]],
  ['jumps ahead after a suspend', () => jest.setSystemTime(Date.now() + 1000)],
])('the bound holds when the clock %s', async (_what, pass) => {
  const { there, can } = await twoProcesses()
  await can('ann')
  await there.revoke.role('ann', 'editor')
  pass()
  expect(await can('ann')).toBe(false)
})

describe.each([
  ['findGrants', (api) => api.revoke.role('ann', 'editor')],
  ['findDefinitions', (api) => api.roles.revoke('editor', 'edit')],
])('a slow %s that a revocation overtakes', (method, revoke) => {
  test.each(['here', 'there'])('is neither cached nor shared (revoked %s)', async (where) => {
    const { link, can, ...processes } = await twoProcesses()
    const held = link.holdNext(method)
    const slow = can('ann')
    const release = await held
    await revoke(processes[where])
    if (where === 'there') jest.advanceTimersByTime(1000)
    expect(await can('ann')).toBe(false)
    release()
    expect([await slow, await can('ann')]).toEqual([false, false])
  })
})

test('a check does not rely on a log read that began too early for it', async () => {
  const { link, there, can } = await twoProcesses({ maxStaleMs: 0 })
  await can('ann')
  const held = link.holdNext('findChanges')
  const early = can('ann')
  const release = await held
  await there.revoke.role('ann', 'editor')
  link.drain()
  const late = [can('ann'), can('ann'), can('ann')]
  release()
  await early
  expect(await Promise.all(late)).toEqual([false, false, false])
  expect(methods(link.drain())).toEqual(['findChanges', 'findGrants'])
})

test('a thousand checks of a cold user share one load, and a second user shares the role', async () => {
  const { link, can } = await twoProcesses()
  await Promise.all(Array.from({ length: 1000 }, () => can('ann')))
  expect(methods(link.drain())).toEqual(['findChanges', 'findGrants', 'findDefinitions'])
  await can('bob')
  expect(link.drain()).toEqual([['findGrants', ['bob']]])
})

test.each([
  [(api) => api.assign.permission('ann', 'x'), ['findGrants', ['ann']]],
  [
    (api) => api.roles.grant('editor', 'x'),
    ['findDefinitions', [expect.objectContaining({ name: 'editor' })]],
  ],
])('a write evicts only what it touched (%#)', async (write, reload) => {
  const { link, there, can } = await twoProcesses()
  await Promise.all([can('ann'), can('bob')])
  await write(there)
  jest.advanceTimersByTime(1000)
  link.drain()
  await Promise.all([can('ann'), can('bob')])
  expect(link.drain()).toEqual([['findChanges', expect.anything()], reload])
})

test('a write that repeats that of another process is still seen at once', async () => {
  const { here, there, can } = await twoProcesses()
  await can('ann')
  await there.assign.denial('ann', 'edit')
  await here.assign.denial('ann', 'edit')
  expect(await can('ann')).toBe(false)
})

test('the cache keeps to its bound, and keeps the user in use', async () => {
  const { link, can } = await twoProcesses({ maxUsers: 3 })
  for (let stranger = 0; stranger < 20; stranger++) for (const user of ['ann', stranger]) await can(user)
  expect(link.drain().filter(([, ids]) => ids[0] === 'ann')).toHaveLength(1)
  await can(10)
  expect(link.drain()).toEqual([['findGrants', ['10']]])
})

test('tenants that a user has nothing in share one entry', async () => {
  const { here } = await twoProcesses()
  expect(await here.for('ann', { tenant: 'x' })).toBe(await here.for('ann', { tenant: 'y' }))
})

test.each([
  ['invalidate()', (here) => here.invalidate()],
  ['invalidate(userId)', (here) => here.invalidate('ann')],
  ['maxAgeMs', () => jest.advanceTimersByTime(1)],
])('a row deleted by hand shows after %s', async (_what, refresh) => {
  const { link, here, can } = await twoProcesses()
  await can('ann')
  await editByHand(link.inner, { grants: [{ before: annsGrant, after: undefined }] })
  jest.advanceTimersByTime(299_999)
  expect(await can('ann')).toBe(true)
  refresh(here)
  expect(await can('ann')).toBe(false)
})

test.each([
  [{ kind: 'Denial' }, 'unknown kind "Denial"'],
  [{ kind: 'denial', tenant: '' }, 'the tenant ""'],
  [{ kind: 'denial', tenant: 7 }, 'the tenant 7'],
  [{ kind: 'denial', name: 7 }, 'not text'],
])('a row broken by hand is an error, since it may be a denial: %j', async (fields, message) => {
  const { link, can } = await twoProcesses()
  await editByHand(link.inner, { grants: [{ before: undefined, after: { ...annsGrant, ...fields } }] })
  await expect(can('ann')).rejects.toMatchObject(failure('CORRUPT_DATA', message))
})

test.each([0, 3, 9])(
  'the cache is dropped when a restored database has another log, of %i entries',
  async (count) => {
    const { link, can } = await twoProcesses()
    await can('ann')
    jest.advanceTimersByTime(1000)
    link.inner = memoryAdapter()
    const restored = createPermission({ adapter: link.inner })
    for (let user = 0; user < count; user++) await restored.assign.permission(user, 'x')
    expect(await can('ann')).toBe(false)
  },
)

test('a revocation behind more changes than one read takes is not missed', async () => {
  const { there, can } = await twoProcesses()
  await can('ann')
  const grants = Array.from({ length: 6000 }, (_, userId) => ({ userId, kind: 'role', name: 'editor' }))
  await there.import({ version: 1, roles: [], grants })
  await there.revoke.role('ann', 'editor')
  jest.advanceTimersByTime(1000)
  expect(await can('ann')).toBe(false)
})

test('a role that was dropped to make room is still read again once it changes', async () => {
  const permission = createPermission({ adapter: memoryAdapter(), cache: { maxRoles: 1 } })
  for (const name of ['a', 'b']) {
    await permission.roles.define(name, { permissions: [name] })
    await permission.assign.role(name, name)
  }
  for (const name of ['a', 'a', 'b', 'b', 'a']) expect(await permission.check.can(name, name)).toBe(true)
  await permission.roles.revoke('a', 'a')
  expect(await permission.check.can('a', 'a')).toBe(false)
})
