// The tables of the roles, and those of examples/models.prisma that the recipes use.
const { readFileSync } = require('node:fs')
const { describeEachDatabase } = require('@x/test-databases/postgres')
const { prismaDatabase } = require('@x/test-databases/prisma')

const CASE_BLIND = {
  sqlite: { setup: '', type: 'TEXT COLLATE NOCASE' },
  postgresql: {
    setup: `CREATE COLLATION blind (provider = icu, locale = 'und-u-ks-level2', deterministic = false);`,
    type: 'TEXT COLLATE blind',
  },
}

/** User ids ignore case, as MySQL's do by default, so that a recipe which relies on their spelling fails. */
function database(provider) {
  const time = provider === 'sqlite' ? 'DATETIME' : 'TIMESTAMP(3)'
  const { setup, type } = CASE_BLIND[provider]
  const sql = `${readFileSync(require.resolve(`@x/rbac-prisma/prisma/${provider}.sql`), 'utf8')}
    ${setup}
    CREATE TABLE "User" ("id" ${type} PRIMARY KEY, "email" TEXT NOT NULL UNIQUE);
    CREATE TABLE "Organisation" ("id" TEXT PRIMARY KEY, "name" TEXT NOT NULL);
    CREATE TABLE "Project" ("id" TEXT PRIMARY KEY, "orgId" TEXT, "budget" INTEGER);
    CREATE TABLE "ApiKey" (
      "id" TEXT PRIMARY KEY, "hash" TEXT NOT NULL UNIQUE, "tenant" TEXT NOT NULL, "userId" TEXT NOT NULL,
      "scopes" TEXT NOT NULL, "expiresAt" ${time} NOT NULL, "revokedAt" ${time}
    );`
  return prismaDatabase(provider, require(`../generated/${provider}/client`).PrismaClient, sql)
}

exports.describeOnSql = describeEachDatabase([database('sqlite'), database('postgresql')])
