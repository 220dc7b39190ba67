import { readFileSync } from 'node:fs'
import { prismaDatabase } from '@x/test-databases/prisma'
import { PrismaClient as PostgresClient } from '../generated/postgresql/client'
import { PrismaClient as SqliteClient } from '../generated/sqlite/client'

const withShippedSql = (provider, Client) =>
  prismaDatabase(
    provider,
    Client,
    readFileSync(require.resolve(`@x/rbac-prisma/prisma/${provider}.sql`), 'utf8'),
  )

export const sqlite = withShippedSql('sqlite', SqliteClient)
export const postgres = withShippedSql('postgresql', PostgresClient)
export const databases = [sqlite, postgres]
