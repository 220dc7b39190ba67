import assert from 'node:assert/strict'
import { hpp } from '@x/hpp'
import { createPermission, prismaAdapter } from '@x/rbac-prisma'
import { duration, heapUsed, median, nanoseconds, ratio, report } from '../measure.mjs'
import { connect, withPostgres } from '../postgres.mjs'

const ROLES = 100
const roles = Array.from({ length: ROLES }, (_, index) => ({
  name: `r${index}`,
  permissions: [`p${index}`, 'shared'],
}))

function start(url, cache) {
  const prisma = connect(url, { log: [{ level: 'query', emit: 'event' }] })
  const log = { queries: undefined }
  prisma.$on('query', (event) => log.queries?.push(event))
  async function queriesOf(work) {
    log.queries = []
    await work()
    const { queries } = log
    log.queries = undefined
    return queries
  }
  return {
    prisma,
    queriesOf,
    permission: createPermission({ adapter: prismaAdapter(prisma), cache, timeoutMs: 60_000 }),
  }
}

async function populated(createDatabase, users) {
  const { url, runSql } = await createDatabase()
  await runSql(
    `INSERT INTO "RbacGrant" ("userId", kind, name) SELECT 'u' || n, 'role', 'r' || n % ${ROLES} FROM generate_series(0, ${users - 1}) n`,
  )
  // The look at the change log is shared by all checks, once a second. It is kept out of these counts.
  const started = start(url, { maxStaleMs: 3_600_000, maxUsers: 2000 })
  await started.permission.import({ version: 1, roles, grants: [] })
  await runSql('ANALYZE')
  let asked = 0
  const nextUser = () => (++asked * 7919) % users
  const check = async (user = nextUser()) =>
    assert.equal(await started.permission.check.can(`u${user}`, `p${user % ROLES}`), true)
  return { ...started, users, nextUser, check }
}

async function checkCosts({ prisma, permission, queriesOf, nextUser, check }) {
  await permission.for('nobody')
  const cold = await queriesOf(check)
  assert.equal(cold.length, 2)
  const { query, params } = cold.find((event) => event.query.includes('RbacGrant'))
  assert.match(
    JSON.stringify(await prisma.$queryRawUnsafe(`EXPLAIN ${query}`, ...JSON.parse(params))),
    /Index/,
  )

  const [crowded, other] = [nextUser(), nextUser()]
  const shared = await queriesOf(() => Promise.all(Array.from({ length: 1000 }, () => check(crowded))))
  assert.ok(shared.length <= 2, `A thousand checks of one user made ${shared.length} queries`)

  await check(other)
  await permission.assign.permission(`u${crowded}`, 'more')
  assert.deepEqual(
    [(await queriesOf(() => check(other))).length, (await queriesOf(() => check(crowded))).length],
    [0, 1],
  )
}

async function coldChecks(createDatabase, sizes, count) {
  const stores = []
  for (const users of sizes) stores.push({ ...(await populated(createDatabase, users)), times: [] })
  for (const store of stores) await checkCosts(store)
  for (let turn = 0; turn < count; turn++)
    for (const { check, times } of stores) times.push(await nanoseconds(check))
  report(
    'A cold check on PostgreSQL',
    stores.map(({ users, times }) => [
      `${users.toLocaleString('en')} users`,
      duration(median(times)),
      ratio(median(times) / median(stores[0].times)),
    ]),
  )

  const heaps = []
  for (let lap = 1; lap <= 3; lap++) {
    for (let batch = 0; batch < count / 5; batch++)
      await Promise.all(Array.from({ length: 10 }, () => stores[1].check()))
    heaps.push([`After ${lap * count * 2} more users`, `${(heapUsed() / 2 ** 20).toFixed(1)} MB`])
  }
  report('The whole heap, with a cache of 2,000 users', heaps)
  for (const { prisma } of stores) await prisma.$disconnect()
}

async function growth(createDatabase, base, rounds) {
  const times = {}
  const time = async (name, size, work) => ((times[name] ??= {})[size] ??= []).push(await nanoseconds(work))
  const cleaner = hpp({ maxValues: 10_000_000 })
  for (let round = 0; round < rounds; round++) {
    for (const size of [base, base * 10]) {
      const { url, runSql } = await createDatabase()
      const { prisma, permission } = start(url)
      const grants = Array.from({ length: size }, (_, index) => ({
        userId: `u${index}`,
        kind: 'role',
        name: `r${index % ROLES}`,
      }))
      await time('import', size, () => permission.import({ version: 1, roles, grants }))
      await runSql('ANALYZE')
      await time('export', size, async () => assert.equal((await permission.export()).grants.length, size))
      await prisma.$disconnect()
      for (let repeat = 0; repeat < 3; repeat++) {
        const req = {
          query: Object.fromEntries(grants.map(({ userId }) => [userId, { list: ['a', 'b'] }])),
          headers: {},
        }
        await time('hpp', size, () => cleaner(req, undefined, assert.ifError))
        assert.equal(req.query.u0.list, 'b')
      }
    }
  }
  const rows = Object.entries(times).map(([name, bySize]) => [name, ...Object.values(bySize).map(median)])
  report(
    `At ${base} and at ${base * 10} grants or keys`,
    rows.map(([name, small, large]) => [name, duration(small), duration(large), ratio(large / small)]),
  )
}

export function run({ quick }) {
  return withPostgres(async (createDatabase) => {
    await coldChecks(createDatabase, quick ? [2000, 20_000] : [100_000, 1_000_000], quick ? 50 : 2000)
    await growth(createDatabase, quick ? 100 : 5000, quick ? 1 : 3)
  })
}
