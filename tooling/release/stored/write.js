// node tooling/release/stored/write.js, once for each release that changes a format. It needs mongod and MariaDB
// on PATH. It adds the files that this version's folder lacks: what a release has stored is never written again.
const { execFileSync } = require('node:child_process')
const { existsSync, mkdirSync, readFileSync, writeFileSync } = require('node:fs')
const path = require('node:path')
const { PrismaLibSql } = require('@prisma/adapter-libsql')
const { PrismaMariaDb } = require('@prisma/adapter-mariadb')
const { PrismaPg } = require('@prisma/adapter-pg')
const { definePolicy } = require('@x/can')
const { mongooseAdapter } = require('@x/rbac-mongoose')
const { createPermission, memoryAdapter } = require('@x/rbac-core')
const { prismaAdapter } = require('@x/rbac-prisma')
const databases = require('@x/test-databases')
const mongoose = require('mongoose')

const folder = path.join(__dirname, require('@x/rbac-core/package.json').version)
const json = (value) => `${JSON.stringify(value, null, 2)}\n`
const tables = (provider) => readFileSync(require.resolve(`@x/rbac-prisma/prisma/${provider}.sql`), 'utf8')

async function fill(adapter) {
  const permission = createPermission({ adapter })
  await permission.assign.permission('root', '*')
  await permission.roles.define('reader', { permissions: ['posts:read'] })
  await permission.roles.define('rédacteur 😀', { permissions: ['drafts:*'], inherits: ['reader'] })
  await permission.groups.create('staff', ['chat'])
  await permission
    .as('root')
    .assign.role('ann', 'rédacteur 😀', { tenant: 'acme', expiresAt: '2999-01-01T00:00:00.123Z' })
  await permission.assign.denial('ann', 'drafts:delete')
  await permission.assign.group('bob', 'staff')
  await permission.assign.role('bob', 'reader', { expiresAt: '2001-01-01T00:00:00Z' })
  return permission
}

async function fillThrough(client, adapter) {
  const prisma = new (require(`../generated/${client}`).PrismaClient)({ adapter })
  await fill(prismaAdapter(prisma))
  await prisma.$disconnect()
}

async function onServer(starting, work) {
  const server = await starting
  return work(server.url).finally(() => server.stop())
}

async function writeSqlite(file) {
  const driver = new PrismaLibSql({ url: `file:${file}` })
  await (await driver.connect()).executeScript(tables('sqlite'))
  await fillThrough('client', driver)
}

/** Without pg_dump, which refuses a server that is newer than itself. */
async function dumpPostgres(serverUrl) {
  const { url, runSql } = await databases.createPostgresDatabase(serverUrl)
  let dump = tables('postgresql')
  await runSql(dump)
  await fillThrough('postgresql-client', new PrismaPg({ connectionString: url }))
  for (const [table] of dump.matchAll(/(?<=CREATE TABLE )"\w+"/g)) {
    const [{ rows }] = await runSql(`SELECT quote_literal(json_agg(t)::text) AS rows FROM ${table} t`)
    dump += `\nINSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, ${rows});\n`
  }
  return dump
}

async function dumpMaria(serverUrl) {
  const { url, runSql } = await databases.createMariaDatabase(serverUrl)
  await runSql(tables('mysql'))
  await fillThrough('mysql-client', new PrismaMariaDb(url))
  const { hostname, port, pathname } = new URL(url)
  return execFileSync('mariadb-dump', [
    '--no-defaults',
    '--compact',
    '-uroot',
    `-h${hostname}`,
    `-P${port}`,
    pathname.slice(1),
  ])
}

async function dumpMongo(serverUrl) {
  const connection = await mongoose.createConnection(databases.newMongoUrl(serverUrl)).asPromise()
  await fill(mongooseAdapter(connection))
  const dump = {}
  for (const collection of await connection.db.collections())
    dump[collection.collectionName] = await collection.find().toArray()
  await connection.close()
  return json(mongoose.mongo.BSON.EJSON.serialize(dump))
}

const policy = definePolicy(
  ({ allow, deny }) => {
    allow(['read', 'update'], 'post', {
      where: { OR: [{ 'author.id': 2n ** 60n }, { tags: { has: 'open' } }] },
      fields: ['title'],
    })
    deny('read', 'post', {
      where: { NOT: { at: { lt: new Date('2030-01-01') } } },
      because: 'Under embargo',
    })
  },
  { absent: 'unloaded' },
)

/** Each gives its file's contents, or writes the file itself. */
const FILES = {
  'ability.json': () => json(policy.for(undefined)),
  'snapshot.json': async () => json(await (await fill(memoryAdapter())).export()),
  'roles.sqlite': writeSqlite,
  'postgresql.sql': () => onServer(databases.startPostgres(), dumpPostgres),
  'mongodb.json': () => onServer(databases.startMongo({ replicaSet: false }), dumpMongo),
  // Last: a package that is first loaded after this server has stopped fails to find its dependencies.
  'mysql.sql': () => onServer(databases.startMaria(), dumpMaria),
}

async function main() {
  mkdirSync(folder, { recursive: true })
  for (const [name, make] of Object.entries(FILES)) {
    const file = path.join(folder, name)
    const contents = existsSync(file) ? undefined : await make(file)
    if (contents) writeFileSync(file, contents)
  }
}

main()
