import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { PrismaPg } from '@prisma/adapter-pg'
import databases from '@x/test-databases'

const require = createRequire(import.meta.url)

export function connect(connectionString, options) {
  const { PrismaClient } = require('./generated/client.js')
  return new PrismaClient({ adapter: new PrismaPg({ connectionString }), ...options })
}

/** Runs `work` with a function that makes a database with our tables, on a throwaway server. */
export async function withPostgres(work) {
  const server = await databases.startPostgres()
  const sql = readFileSync(require.resolve('@x/rbac-prisma/prisma/postgresql.sql'), 'utf8')
  try {
    await work(async () => {
      const database = await databases.createPostgresDatabase(server.url)
      await database.runSql(sql)
      return database
    })
  } finally {
    await server.stop()
  }
}
