// node tooling/release/stored/write.js, once for each release that changes a format. It needs MONGODB_URI.
const { mkdirSync, readFileSync, writeFileSync } = require('node:fs')
const path = require('node:path')
const { PrismaLibSql } = require('@prisma/adapter-libsql')
const { definePolicy } = require('@x/can')
const { mongooseAdapter } = require('@x/rbac-mongoose')
const { createPermission, prismaAdapter } = require('@x/rbac-prisma')
const { newMongoUrl } = require('@x/test-databases')
const mongoose = require('mongoose')
const { PrismaClient } = require('../generated/client')

const folder = path.join(__dirname, require('@x/rbac-core/package.json').version)
const save = (name, value) => writeFileSync(path.join(folder, name), `${JSON.stringify(value, null, 2)}\n`)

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

async function main() {
  // Fails when the folder exists: what a release has stored is never written again.
  mkdirSync(folder)
  const driver = new PrismaLibSql({ url: `file:${path.join(folder, 'roles.sqlite')}` })
  await (
    await driver.connect()
  ).executeScript(readFileSync(require.resolve('@x/rbac-prisma/prisma/sqlite.sql'), 'utf8'))
  save('snapshot.json', await (await fill(prismaAdapter(new PrismaClient({ adapter: driver })))).export())

  const connection = await mongoose.createConnection(newMongoUrl(process.env.MONGODB_URI)).asPromise()
  await fill(mongooseAdapter(connection))
  const dump = {}
  for (const collection of await connection.db.collections())
    dump[collection.collectionName] = await collection.find().toArray()
  save('mongodb.json', mongoose.mongo.BSON.EJSON.serialize(dump))
  await connection.dropDatabase().then(() => connection.close())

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
  save('ability.json', policy.for(undefined))
}

main()
