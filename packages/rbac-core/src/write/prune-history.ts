import { readExpiry } from '../input/expiry'
import { readFields } from '../input/fields'
import { invalid } from '../input/invalid'
import { latestChange } from '../store/change-log'
import type { Store } from '../store/open-store'

const PAGE_SIZE = 1000

/** From the oldest on, so the log never has a hole. The latest entry stays, since the next id follows from it. */
export async function pruneHistory(store: Store, options: unknown): Promise<number> {
  const given = readFields(options, 'The options argument', ['before'])
  const before = readExpiry(given.before, 'before')
  if (!before) throw invalid('before', 'a date', given.before)
  const latestId = (await latestChange(store))?.id ?? 0

  for (let pruned = 0; ;) {
    const page = await store.findChanges({ limit: PAGE_SIZE, brief: true })
    const kept = page.findIndex(({ id, at }) => id >= latestId || at >= before)
    const old = kept === -1 ? page : page.slice(0, kept)
    const last = old.at(-1)
    if (!last) return pruned
    await store.deleteChanges(last.id)
    pruned += old.length
  }
}
