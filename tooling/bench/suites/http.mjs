import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { createSecretKey, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createPermission, prismaAdapter } from '@x/rbac-prisma'
import autocannon from 'autocannon'
import jwt from 'jsonwebtoken'
import { snapshotOf } from '../data.mjs'
import { duration, median, report } from '../measure.mjs'
import { connect, withPostgres } from '../postgres.mjs'

const PATH = '/posts?page=2&limit=20&sort=title'
const STACKS = [
  { name: 'Unprotected', stack: 'unprotected' },
  { name: 'Three steps that only set their fields', stack: 'unprotectedSteps' },
  { name: '@x/hpp, jwtAuth, permission.can', stack: 'ours' },
  { name: 'The same, verifying every token anew', stack: 'oursForgetting' },
  { name: 'The same as the first, on dictionaries', stack: 'oursAsDictionaries' },
  { name: 'The same as the first, in a sub-app', stack: 'ours', inSubApp: true },
  { name: 'hpp, express-jwt with a prepared key, CASL', stack: 'peersWithKey' },
  { name: 'The same, with a string secret', stack: 'peers' },
]
const SERVERS = ['listen', 'createServer']

async function serve(given) {
  const child = fork(new URL('../http-server.mjs', import.meta.url), { execArgv: [] })
  child.send(given)
  const [url] = await once(child, 'message')
  return { ...given, child, url, rates: [], costs: [] }
}

/** All that the server's process has used, its garbage collector's threads included. */
async function cpuNanoseconds({ child }) {
  child.send('cpu')
  const [{ user, system }] = await once(child, 'message')
  return 1000 * (user + system)
}

async function load(server, requests, quick) {
  const before = await cpuNanoseconds(server)
  const length = quick ? { amount: 200, sampleInt: 50 } : { duration: 1 }
  const result = await autocannon({ url: server.url, requests, connections: 20, ...length })
  assert.equal(result.non2xx + result.errors, 0)
  server.rates.push(result['2xx'] / result.duration)
  server.costs.push(((await cpuNanoseconds(server)) - before) / result['2xx'])
}

async function checkAnswers({ name, stack, url }, callers) {
  for (const { headers, status } of [...callers, { headers: {}, status: 401 }]) {
    const response = await fetch(url + PATH, { headers })
    await response.arrayBuffer()
    assert.equal(
      response.status,
      stack.startsWith('unprotected') ? 200 : status,
      `${name} gave a wrong status`,
    )
  }
}

export function run({ datasets: [data], quick }) {
  return withPostgres(async (createDatabase) => {
    const { url } = await createDatabase()
    const prisma = connect(url)
    await createPermission({ adapter: prismaAdapter(prisma) }).import(snapshotOf(data))
    await prisma.$disconnect()

    const held = [...data.held].map(([user, names]) => [user, [...names]])
    const holders = (name) => held.filter(([user]) => data.held.get(user).has(name)).length
    const [[needed]] = data.permissions.map((name) => [name, holders(name)]).sort((a, b) => b[1] - a[1])
    const secret = randomBytes(32).toString('hex')
    const key = createSecretKey(secret, 'utf8')
    const callers = held.slice(0, 400).map(([sub, names]) => ({
      headers: { authorization: `Bearer ${jwt.sign({ sub }, key, { expiresIn: '1h' })}` },
      status: names.includes(needed) ? 200 : 403,
    }))
    // Only admitted requests are timed, since a refusal skips the handler.
    const requests = callers
      .filter(({ status }) => status === 200)
      .map(({ headers }) => ({ path: PATH, headers }))

    const servers = await Promise.all(
      SERVERS.flatMap((server) =>
        STACKS.map((each) => serve({ ...each, server, url, secret, needed, held })),
      ),
    )
    const [warmUps, rounds] = quick ? [0, 1] : [2, 15]
    try {
      for (const server of servers) await checkAnswers(server, callers)
      for (let round = 0; round < warmUps + rounds; round++)
        for (const server of servers) await load(server, requests, quick)
    } finally {
      for (const { child } of servers) child.kill()
    }
    for (const kind of SERVERS) {
      report(
        `HTTP on ${kind}, Express 5 and PostgreSQL, ${requests.length} users: ${data.name}`,
        servers
          .filter(({ server }) => server === kind)
          .map(({ name, rates, costs }) => [
            name,
            `${Math.round(median(rates.slice(warmUps)))} /s`,
            `${duration(median(costs.slice(warmUps)))} CPU`,
          ]),
      )
    }
  })
}
