import { memoryAdapter } from '@x/rbac-core'
import { adapterContract } from '@x/rbac-core/testing'

test.each(adapterContract)('memoryAdapter: $name', async ({ run }) => {
  const adapter = memoryAdapter()
  await expect(run(() => adapter)).resolves.toBeUndefined()
})

const FAULTS = {
  'ignores case': (sound) => ({
    findGrants: (ids) => sound.findGrants(ids.flatMap((id) => [...new Set([id, id.toLowerCase()])])),
  }),
  'loses the log': () => ({ findChanges: async () => [] }),
  'takes no lock and commits each write alone': (sound) => ({
    transaction: (work) => work({ ...sound, write: (batch) => sound.transaction((tx) => tx.write(batch)) }),
  }),
}

test.each(Object.entries(FAULTS))('the contract fails an adapter that %s', async (_name, fault) => {
  async function runAll() {
    for (const { run } of adapterContract) {
      const sound = memoryAdapter()
      await run(() => ({ ...sound, ...fault(sound) }))
    }
  }
  await expect(runAll()).rejects.toMatchObject({ code: 'ERR_ASSERTION' })
})
