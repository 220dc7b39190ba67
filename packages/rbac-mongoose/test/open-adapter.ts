import { mongooseAdapter } from '@x/rbac-mongoose'
import { createConnection } from 'mongoose'

export { createPermission } from '@x/rbac-core'

/** For the child processes of the tests. With `dieAt`, the process is killed as it first writes to that collection. */
export async function openAdapter(url, { dieAt }) {
  const connection = await createConnection(url, {
    monitorCommands: true,
    serverSelectionTimeoutMS: 2000,
  }).asPromise()
  connection.getClient().on('commandStarted', ({ command }) => {
    if (dieAt && (command.update ?? command.insert) === dieAt) process.kill(process.pid, 'SIGKILL')
  })
  return mongooseAdapter(connection)
}
