import { setTimeout as sleep } from 'node:timers/promises'
import { startMongo } from '@x/test-databases'
import { mongooseVersions } from '@x/test-databases/mongoose'
import { processesOf, testProcesses } from '@x/test-kit/processes'
import { describeOn, newDatabase, servers } from '../test/servers'

const entry = require.resolve('../test/open-adapter.ts')
const { connect } = mongooseVersions[1]

describe.each(servers)('on $server', ({ url: shared, replicaSet }) => {
  const createDatabase = async (serverUrl = shared) => (await newDatabase(connect, serverUrl)).url

  describeOn(shared)('processes', () => {
    testProcesses({
      entry,
      createDatabase,
      startServer: process.env.TEST_MONGOD && (() => startMongo({ replicaSet })),
    })

    test('a writer that dies between a revocation and its log entry leaves data, history and caches in agreement', async () => {
      const start = processesOf(entry, await createDatabase())
      const [warm, dying] = await Promise.all([start(), start({ dieAt: 'rbacchanges' })])
      await warm.call('assign.permission', 'ann', 'edit')
      expect(await warm.call('check.can', 'ann', 'edit')).toBe(true)
      await expect(dying.call('revoke.permission', 'ann', 'edit')).rejects.toThrow('The process ended')

      // The lease, then maxStaleMs. A transaction is rolled back, and a journal is rolled forward.
      await sleep(4000 + warm.maxStaleMs + 50)
      expect(await warm.call('check.can', 'ann', 'edit')).toBe(replicaSet)
      expect((await warm.call('history')).map(({ action }) => action)).toEqual(
        replicaSet ? ['assign'] : ['assign', 'revoke'],
      )
      await warm.call('assign.permission', 'ann', 'edit', { expiresAt: '2999-01-01T00:00:00Z' })
    })

    test('a writer that freezes past its lease plans again, on what was written meanwhile', async () => {
      const start = processesOf(entry, await createDatabase())
      const [frozen, other] = await Promise.all([start(), start()])
      await other.call('roles.define', 'editor', { permissions: ['a', 'b'] })
      const { done } = await frozen.pausedWrite('roles.revoke', 'editor', 'a')
      frozen.signal('SIGSTOP')
      await other.call('roles.revoke', 'editor', 'b')
      frozen.signal('SIGCONT')
      await frozen.call('resume')
      await done
      expect(await other.call('roles.list')).toMatchObject([{ permissions: [] }])
    })
  })
})
