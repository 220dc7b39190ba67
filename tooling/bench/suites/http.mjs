import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { createSecretKey, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createPermission, prismaAdapter } from '@x/rbac-prisma'
import autocannon from 'autocannon'
import jwt from 'jsonwebtoken'
import { snapshotOf } from '../data.mjs'
import { median, report } from '../measure.mjs'
import { connect, withPostgres } from '../postgres.mjs'

const PATH = '/posts?page=2&limit=20&sort=title'
const STACKS = {
  unprotected: 'Unprotected',
  unprotectedSteps: 'Three steps that only set their fields',
  ours: '@x/hpp, jwtAuth, permission.can',
  oursForgetting: 'The same, verifying every token anew',
  peers: 'hpp, express-jwt, CASL',
  peersWithKey: 'The same, with a prepared key',
}

async function serve(given) {
  const child = fork(new URL('../http-server.mjs', import.meta.url), { execArgv: [] })
  child.send(given)
  const [url] = await once(child, 'message')
  return { stack: given.stack, child, url, rates: [] }
}

async function checkAnswers({ stack, url }, callers) {
  for (const { headers, status } of [...callers, { headers: {}, status: 401 }]) {
    const response = await fetch(url + PATH, { headers })
    await response.arrayBuffer()
    assert.equal(
      response.status,
      stack.startsWith('unprotected') ? 200 : status,
      `${STACKS[stack]} gave a wrong status`,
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
      Object.keys(STACKS).map((stack) => serve({ stack, url, secret, needed, held })),
    )
    try {
      for (const server of servers) await checkAnswers(server, callers)
      for (let round = quick ? 0 : -1; round < (quick ? 1 : 7); round++) {
        for (const { url: target, rates } of servers) {
          const result = await autocannon({
            url: target,
            requests,
            connections: 20,
            ...(quick ? { amount: 200 } : { duration: 2 }),
          })
          assert.equal(result.non2xx + result.errors, 0)
          if (round >= 0) rates.push(result['2xx'] / result.duration)
        }
      }
    } finally {
      for (const { child } of servers) child.kill()
    }
    const rates = servers.map((server) => median(server.rates))
    report(
      `HTTP on Express 5 and PostgreSQL, ${requests.length} users: ${data.name}`,
      servers.map(({ stack }, index) => [
        STACKS[stack],
        `${Math.round(rates[index])} /s`,
        `${Math.round((100 * rates[index]) / rates[0])}%`,
      ]),
    )
  })
}
