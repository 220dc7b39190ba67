import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createServer } from '@x/router-kit'
import { pino } from 'pino'
import { createTokens } from './accounts/tokens'
import { createApp } from './app'
import { openDatabase, type Database } from './database/open-database'
import { newsroomPermission, syncRoles } from './roles'
import { seed } from './seed'
import { readSettings } from './settings'
import { welcome } from './welcome'

const GRACE_MS = 10_000

async function main(): Promise<void> {
  const settings = readSettings(process.env)
  const logger = pino({ level: settings.LOG_LEVEL })
  const database = await openDatabase(settings)
  const { newsroom, adapter } = database
  const tokens = await createTokens(newsroom, settings.JWT_SECRET)
  const services = { settings, newsroom, tokens, permission: newsroomPermission(adapter) }
  await syncRoles(services.permission)

  // The port comes before the seed, or a port in use would cost the only sight of the passwords.
  // Requests wait for the seed, so that none sees half of it.
  const server = createServer(createApp(services, logger, () => seeded))
  const seeded: ReturnType<typeof seed> = once(server.listen(settings.PORT, '127.0.0.1'), 'listening').then(
    () => seed(services),
  )
  const accounts = await seeded

  // npm passes Ctrl+C on, so the signal often comes twice.
  let stopping: Promise<void> | undefined
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      stopping ??= stop(server, database).then(() => logger.info({ signal }, 'stopped'), fail)
    })
  }
  console.log(welcome(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, accounts))
}

/** Lets the requests under way finish, for a while. */
async function stop(server: Server, database: Database): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50)
  setTimeout(() => fail(new Error('Requests or queries were still running at shutdown')), GRACE_MS).unref()
  await once(server.close(), 'close')
  clearInterval(sweep)
  await database.close()
}

function fail(error: unknown): never {
  const reasons = []
  for (let link = error; link instanceof Error; link = link.cause)
    reasons.push(link.message.trim() || String(link))
  console.error(`The newsroom cannot run. ${reasons.join('\n')}`)
  process.exit(1)
}

main().catch(fail)
