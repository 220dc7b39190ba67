import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createPermission, prismaAdapter } from '@x/rbac-prisma'

async function main() {
  // An application generates a client of its own. This one borrows the checkout's.
  const borrow = createRequire(String(process.env.CHECKOUT))
  const driver = new (borrow('@prisma/adapter-libsql').PrismaLibSql)({ url: `file:${process.pid}.db` })
  await (
    await driver.connect()
  ).executeScript(readFileSync('node_modules/@x/rbac-prisma/prisma/sqlite.sql', 'utf8'))
  const prisma = new (borrow('./generated/client.js').PrismaClient)({ adapter: driver })

  await createPermission({ adapter: prismaAdapter(prisma) }).assign.role('ann', 'editor')
  assert.deepEqual(await createPermission({ adapter: prismaAdapter(prisma) }).get.roles('ann'), ['editor'])
  console.log('works')
}
void main()
