// node tooling/release/stored/write.js VERSION, once for each release that changes a format. It needs mongod and
// MariaDB on PATH. It adds the files that this version's folder lacks: what a release has stored is never written again.
const assert = require('node:assert/strict')
const { execFileSync } = require('node:child_process')
const { existsSync, mkdirSync, readFileSync, writeFileSync } = require('node:fs')
const path = require('node:path')
const { PrismaLibSql } = require('@prisma/adapter-libsql')
const { PrismaMariaDb } = require('@prisma/adapter-mariadb')
const { PrismaPg } = require('@prisma/adapter-pg')
const { mongooseAdapter } = require('@x/rbac-mongoose')
const { createPermission, memoryAdapter } = require('@x/rbac-core')
const { prismaAdapter } = require('@x/rbac-prisma')
const databases = require('@x/test-databases')
const mongoose = require('mongoose')
const samples = require('./samples')

const json = (value) => `${JSON.stringify(value, null, 2)}\n`
const tables = (provider) => readFileSync(require.resolve(`@x/rbac-prisma/prisma/${provider}.sql`), 'utf8')

async function fill(adapter, sample) {
  const permission = createPermission({ adapter })
  await sample.fill(permission)
  await sample.lastWrite(permission)
  return permission
}

async function fillThrough(client, adapter, sample) {
  const prisma = new (require(`../generated/${client}`).PrismaClient)({ adapter })
  await fill(prismaAdapter(prisma), sample)
  await prisma.$disconnect()
}

const onServer = (start, dump) => async (sample) => {
  const server = await start()
  return dump(server.url, sample).finally(() => server.stop())
}

async function writeSqlite(sample, file) {
  const driver = new PrismaLibSql({ url: `file:${file}` })
  await (await driver.connect()).executeScript(tables('sqlite'))
  await fillThrough('client', driver, sample)
}

/** Without pg_dump, which refuses a server that is newer than itself. */
async function dumpPostgres(serverUrl, sample) {
  const { url, runSql } = await databases.createPostgresDatabase(serverUrl)
  let dump = tables('postgresql')
  await runSql(dump)
  await fillThrough('postgresql-client', new PrismaPg({ connectionString: url }), sample)
  for (const [table] of dump.matchAll(/(?<=CREATE TABLE )"\w+"/g)) {
    const [{ rows }] = await runSql(`SELECT quote_literal(json_agg(t)::text) AS rows FROM ${table} t`)
    dump += `\nINSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, ${rows});\n`
  }
  return dump
}

async function dumpMaria(serverUrl, sample) {
  const { url, runSql } = await databases.createMariaDatabase(serverUrl)
  await runSql(tables('mysql'))
  await fillThrough('mysql-client', new PrismaMariaDb(url), sample)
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

/** It leaves a count on the lock. */
const inOwnTransaction = (connection, permission, lastWrite) =>
  connection.transaction((session) => lastWrite(permission.within(session)))

/** It stays in the journal, as when its writer dies. */
async function cutShort(connection, permission, lastWrite) {
  await connection.db.command({ collMod: 'rbactenantroles', validator: { $expr: false } })
  await assert.rejects(lastWrite(permission), { code: 'UNAVAILABLE' })
}

const dumpMongo = (makeLast) => async (serverUrl, sample) => {
  const connection = await mongoose.createConnection(databases.newMongoUrl(serverUrl)).asPromise()
  const permission = createPermission({ adapter: mongooseAdapter(connection) })
  await sample.fill(permission)
  await makeLast(connection, permission, sample.lastWrite)
  const dump = {}
  for (const collection of await connection.db.collections())
    dump[collection.collectionName] = await collection.find().toArray()
  await connection.close()
  return json(mongoose.mongo.BSON.EJSON.serialize(dump))
}

const fromMemory = (read) => async (sample) => json(await read(await fill(memoryAdapter(), sample)))
const startMongo = (replicaSet) => () => databases.startMongo({ replicaSet })

/** Each gives its file's contents, or writes the file itself. */
const FILES = {
  'ability.json': ({ policy }) => json(policy.for(undefined)),
  'snapshot.json': fromMemory((permission) => permission.export()),
  'roles.sqlite': writeSqlite,
  'postgresql.sql': onServer(databases.startPostgres, dumpPostgres),
  'mongodb.json': onServer(startMongo(true), dumpMongo(inOwnTransaction)),
  // Last: a package that is first loaded after this server has stopped fails to find its dependencies.
  'mysql.sql': onServer(databases.startMaria, dumpMaria),
}

const VERSION_2_FILES = {
  ...FILES,
  'tenant-snapshot.json': fromMemory((permission) => permission.tenant('acme').export()),
  'history.json': fromMemory((permission) => permission.history()),
  'mongodb-unfinished.json': onServer(startMongo(false), dumpMongo(cutShort)),
}

async function write(folder, files, sample) {
  mkdirSync(folder, { recursive: true })
  for (const [name, make] of Object.entries(files)) {
    const file = path.join(folder, name)
    const contents = existsSync(file) ? undefined : await make(sample, file)
    if (contents) writeFileSync(file, contents)
  }
}

async function main(version = '') {
  assert.match(version, /^\d+\.\d+\.\d+$/, 'Give the version of the release, such as 0.2.0')
  await write(path.join(__dirname, version), FILES, samples.plain)
  await write(path.join(__dirname, version, 'version-2'), VERSION_2_FILES, samples.version2)
}

main(process.argv[2])
