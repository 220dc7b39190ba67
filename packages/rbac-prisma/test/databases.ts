import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { PrismaLibSql } from '@prisma/adapter-libsql'
import { PrismaPg } from '@prisma/adapter-pg'
import { createPostgresDatabase } from '@x/test-databases'
import { PrismaClient as PostgresClient } from '../generated/postgresql/client'
import { PrismaClient as SqliteClient } from '../generated/sqlite/client'

const folder = mkdtempSync(path.join(tmpdir(), 'x-sqlite-'))
const clients = []
let files = 0

afterEach(() => Promise.all(clients.splice(0).map((client) => client.$disconnect())))
afterAll(() => rmSync(folder, { recursive: true, force: true }))

function closedLater(client) {
  clients.push(client)
  return client
}

const shippedSql = (provider) =>
  readFileSync(require.resolve(`@x/rbac-prisma/prisma/${provider}.sql`), 'utf8')

// `create` makes a new database, by default with the shipped SQL. Each `connect` makes a new client on it.

export const sqlite = {
  name: 'SQLite',
  async create(sql = shippedSql('sqlite')) {
    const url = `file:${path.join(folder, `${++files}.db`)}`
    async function runSql(script) {
      const connection = await new PrismaLibSql({ url }).connect()
      await connection.executeScript(script).finally(() => connection.dispose())
    }
    await runSql(`PRAGMA journal_mode = WAL; ${sql}`)
    return {
      url,
      runSql,
      connect: () => closedLater(new SqliteClient({ adapter: new PrismaLibSql({ url }) })),
    }
  },
}

export const postgres = {
  name: 'PostgreSQL',
  async create(sql = shippedSql('postgresql')) {
    const { url, runSql } = await createPostgresDatabase()
    await runSql(sql)
    const connect = (connectionString = url) =>
      closedLater(new PostgresClient({ adapter: new PrismaPg({ connectionString }) }))
    return { url, runSql, connect }
  },
}

export const databases = [sqlite, postgres]
