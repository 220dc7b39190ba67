import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import type { PrismaClient } from '../generated/sqlite/client'

const MIGRATIONS = path.join(__dirname, '..', '..', 'prisma', 'migrations')

/** Applies the migrations that the database lacks, all or none. `prisma migrate` would need a download. */
export async function migrate(prisma: PrismaClient, provider: 'sqlite' | 'postgresql'): Promise<void> {
  const folder = path.join(MIGRATIONS, provider)
  const known = readdirSync(folder).sort()

  await prisma.$transaction(
    async (transaction) => {
      // Processes that start together take turns. The number is arbitrary.
      if (provider === 'postgresql') await transaction.$executeRaw`SELECT pg_advisory_xact_lock(20261221)`
      await transaction.$executeRaw`CREATE TABLE IF NOT EXISTS "Migration" ("name" TEXT PRIMARY KEY)`
      const rows = await transaction.$queryRaw<{ name: string }[]>`SELECT "name" FROM "Migration"`
      const applied = rows.map(({ name }) => name)

      const unknown = applied.find((name) => !known.includes(name))
      if (unknown) throw new Error(`The database is from a later version: it has the migration ${unknown}`)

      for (const name of known.filter((each) => !applied.includes(each))) {
        const statements = readFileSync(path.join(folder, name, 'migration.sql'), 'utf8').split(/;\s*$/m)
        for (const sql of statements.filter((text) => text.trim())) await transaction.$executeRawUnsafe(sql)
        await transaction.$executeRaw`INSERT INTO "Migration" ("name") VALUES (${name})`
      }
    },
    { maxWait: 10_000, timeout: 60_000 },
  )
}
