import assert from 'node:assert/strict'
import { createPermission, mongooseAdapter } from '@x/rbac-mongoose'
import { createRole, getAllRoles } from '@x/rbac-mongoose/role-permissions'
import mongoose from 'mongoose'

async function main() {
  await mongoose.connect(String(process.env.MONGO_URL))
  const start = () =>
    createPermission({
      adapter: mongooseAdapter(mongoose.connection),
      timeoutMs: 30_000,
      writeTimeoutMs: 60_000,
    })
  await start().assign.role('ann', 'editor')
  assert.deepEqual(await start().get.roles('ann'), ['editor'])
  await createRole('Admin')
  assert.equal((await getAllRoles()).roles[0]?.roleName, 'Admin')
  await mongoose.connection.dropDatabase()
  await mongoose.disconnect()
  console.log('works')
}
void main()
