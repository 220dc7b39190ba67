import { asLegacy } from '../legacy/as-legacy'
import { PermissionError } from '../permission-error'
import type { AdapterReads, AdapterTransaction, PermissionAdapter } from './adapter'
import { checkedReads, type RunCall } from './checked-reads'
import { asOutage, timedOut, withDeadline } from './deadline'

type Work<T> = (transaction: AdapterTransaction) => Promise<T>

/** An adapter as the engine sees it: every call ends in time, and fails only with a `PermissionError`. */
export interface Store extends AdapterReads {
  /** Set when the layout is that library's. */
  legacyLayout: string | undefined
  transaction<T>(work: Work<T>): Promise<T>
  deleteChanges(lastId: number): Promise<void>
}

export function openStore(adapter: PermissionAdapter, timeoutMs: number, writeTimeoutMs: number): Store {
  // The store runs one transaction at a time anyway. Waiting here leaves its connections free for checks.
  let queue: Promise<unknown> = Promise.resolve()
  let lastOutage: PermissionError | undefined

  return {
    ...readsOf(adapter, adapter, (call) => withDeadline(timeoutMs, call)),
    legacyLayout: adapter.legacyLayout,
    deleteChanges: (lastId) => withDeadline(writeTimeoutMs, () => adapter.deleteChanges(lastId)),

    transaction(work) {
      const outageBefore = lastOutage
      const result = queue.then(() => {
        // Those behind a failed write fail with it, or the tenth in line would wait for ten timeouts.
        if (lastOutage !== outageBefore) {
          const message = 'The permission store failed while this write waited its turn. Nothing was written'
          throw new PermissionError(message, 'UNAVAILABLE', { cause: lastOutage })
        }
        return watchedTransaction(adapter, work, writeTimeoutMs).catch((error: PermissionError) => {
          if (error.code === 'UNAVAILABLE') lastOutage = error
          throw error
        })
      })
      queue = result.catch(() => undefined)
      return result
    },
  }
}

function readsOf({ legacyLayout }: PermissionAdapter, source: AdapterReads, run: RunCall): AdapterReads {
  const reads = checkedReads(source, run)
  return legacyLayout ? asLegacy(reads) : reads
}

/** The limit is on each step and not on the whole, so an import of any size can finish. */
function watchedTransaction<T>(adapter: PermissionAdapter, work: Work<T>, ms: number): Promise<T> {
  const abandon = new AbortController()
  return new Promise<T>((resolve, reject) => {
    const timer = setTimeout(() => {
      const error = timedOut(ms, '. The write has happened whole or not at all')
      abandon.abort(error)
      reject(error)
    }, ms)
    // Throwing inside the transaction rolls it back, so one that wakes up late writes nothing.
    const step: RunCall = async (call) => {
      abandon.signal.throwIfAborted()
      timer.refresh()
      const result = await call()
      abandon.signal.throwIfAborted()
      timer.refresh()
      return result
    }
    const watchedWork: Work<T> = (transaction) =>
      step(() =>
        work({
          ...readsOf(adapter, transaction, step),
          write: (batch) => step(() => transaction.write(batch)),
        }),
      )
    step(() => adapter.transaction(watchedWork, abandon.signal))
      .finally(() => clearTimeout(timer))
      .then(resolve, (cause) => reject(asOutage(cause)))
  })
}
