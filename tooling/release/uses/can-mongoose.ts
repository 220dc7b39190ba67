import assert from 'node:assert/strict'
import { definePolicy } from '@x/can'
import { GuardedClientError, guardModel } from '@x/can-mongoose'
import mongoose from 'mongoose'

const Task = mongoose.model('Task', new mongoose.Schema({ title: String, owner: String, cost: Number }))
const policy = definePolicy(({ allow, deny }, user: string) => {
  allow(['read', 'create', 'update', 'delete'], 'task', { where: { owner: user } })
  deny('read', 'task', { fields: ['cost'] })
})

export const guarded = guardModel(Task)
export const rename = (user: string, title: string) => guarded.for(policy.for(user)).updateMany({}, { title })
export const clear = (user: string) => guarded.for(policy.for(user)).deleteMany({})

async function main() {
  await mongoose.connect(String(process.env.MONGO_URL))
  const Tasks = guarded.for(policy.for('ann'))
  await Task.create({ title: 'Theirs', owner: 'bob' })
  const { _id } = await Tasks.create({ title: 'Mine', owner: 'ann', cost: 1 })
  await Tasks.updateOne({ _id }, { title: 'Still mine' })
  await assert.rejects(Tasks.updateOne({ _id }, { owner: 'bob' }).exec(), GuardedClientError)

  const tasks = await Tasks.find().lean()
  const titles: (string | null | undefined)[] = tasks.map(({ title }) => title)
  assert.deepEqual([titles, tasks[0]?.cost], [['Still mine'], undefined])
  assert.equal((await Tasks.deleteMany({})).deletedCount, 1)
  await mongoose.connection.dropDatabase()
  await mongoose.disconnect()
  console.log('works')
}
void main()
