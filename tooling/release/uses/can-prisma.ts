import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { definePolicy } from '@x/can'
import { GuardedClientError, guardPrisma, type GuardedClient } from '@x/can-prisma'

// Its type must have a name in the declarations.
export const tasksOf = (db: GuardedClient<{ task: { count(): Promise<number> } }>) => db.task

async function main() {
  assert.match(execFileSync('node_modules/.bin/x-can-prisma', { encoding: 'utf8' }), /generator can/)

  // An application generates a client and a schema of its own. This one borrows the checkout's.
  const borrow = createRequire(String(process.env.CHECKOUT))
  const driver = new (borrow('@prisma/adapter-libsql').PrismaLibSql)({ url: `file:${process.pid}.db` })
  await (
    await driver.connect()
  ).executeScript(
    `CREATE TABLE Organisation (id TEXT PRIMARY KEY, name TEXT); INSERT INTO Organisation VALUES ('a', 'A'), ('b', 'B')`,
  )
  const prisma: { organisation: { count(): Promise<number>; createMany(args: object): Promise<unknown> } } =
    new (borrow('./generated/client.js').PrismaClient)({ adapter: driver })

  const policy = definePolicy(({ allow }) => allow('read', 'organisation', { where: { id: 'a' } }))
  const db = guardPrisma(prisma, borrow('./generated/can.js').schema).for(policy.for(null))
  assert.equal(await db.organisation.count(), 1)
  await assert.rejects(db.organisation.createMany({ data: [{ name: 'C' }] }), GuardedClientError)
  console.log('works')
}
void main()
