import { newMongoUrl } from '@x/test-databases'

export const servers = [
  { server: 'a replica set', url: process.env.TEST_MONGO_URL, replicaSet: true },
  { server: 'a standalone server', url: process.env.TEST_MONGO_STANDALONE_URL, replicaSet: false },
]

export const describeOn = (url) => (url ? describe : describe.skip)

/** A new database. Under Wine the server crashes when two first writers create one collection at once. */
export async function newDatabase(connect, serverUrl) {
  const url = newMongoUrl(serverUrl)
  const connection = await connect(url, { drop: true })
  await connection.db.createCollection('rbaclocks')
  return { url, connection }
}
