import { createPermission } from '@x/rbac-core'
import { failure, relay } from '../../test/setup'

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

const never = () => new Promise(() => {})
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

function setUp() {
  const link = relay()
  return { link, permission: createPermission({ adapter: link.adapter }) }
}

/** Expects each call to be pending until `ms` have passed on the controlled clock, and then to fail. */
async function expectOutageAfter(ms, calls) {
  const errors = []
  for (const call of calls) call.catch((error) => errors.push(error))
  await jest.advanceTimersByTimeAsync(ms - 1)
  expect(errors).toEqual([])
  await jest.advanceTimersByTimeAsync(1)
  expect(errors).toMatchObject(calls.map(() => ({ ...failure('UNAVAILABLE'), status: 503 })))
}

test('every read of a hung store fails after timeoutMs', async () => {
  const { link, permission } = setUp()
  link.before = never
  const { check, get, roles, history } = permission
  await expectOutageAfter(3000, [
    check.can(1, 'a'),
    get.holders('a'),
    roles.list(),
    history(),
    permission.export(),
  ])
})

test('the limit is on the whole check, not on each of its queries', async () => {
  const { link, permission } = setUp()
  link.before = () => pause(2000)
  await expectOutageAfter(3000, [permission.check.can(1, 'a')])
})

test('a load that hangs for good is not waited on by later checks', async () => {
  const { link, permission } = setUp()
  await permission.assign.permission('ann', 'a')
  void link.holdNext('findGrants')
  await expectOutageAfter(3000, [permission.check.can('ann', 'a')])
  expect(await permission.check.can('ann', 'a')).toBe(true)
})

test('writes behind a hung one fail with it, and none commits when the store wakes up', async () => {
  const { link, permission } = setUp()
  link.before = () => pause(60_000)
  await expectOutageAfter(
    10_000,
    [1, 2, 3].map((user) => permission.assign.permission(user, 'a')),
  )
  link.before = () => {}
  await jest.advanceTimersByTimeAsync(60_000)
  await permission.assign.permission(4, 'a')
  expect(await permission.get.holders('a')).toEqual(['4'])
})

test('a write whose acknowledgement is lost still evicts, and keeps the cause', async () => {
  const { link, permission } = setUp()
  await permission.assign.permission('ann', 'a')
  await permission.for('ann')
  const cause = new Error('connection reset')
  link.after = (method) => method === 'transaction' && Promise.reject(cause)
  await expect(permission.revoke.permission('ann', 'a')).rejects.toMatchObject({ code: 'UNAVAILABLE', cause })
  expect(await permission.check.can('ann', 'a')).toBe(false)
})
