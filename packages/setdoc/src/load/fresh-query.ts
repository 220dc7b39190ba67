import { isThenable } from '@x/core'
import { optionError, show } from '@x/core/options'

export type QuerySource<Query, Args extends unknown[]> =
  ((...args: Args) => Query) | (Query & PromiseLike<unknown>)

interface QueryObject {
  /** Mongoose, Knex. */
  clone?: () => unknown
  /** A Mongoose aggregation. */
  pipeline?: () => unknown[]
  model?: () => { aggregate(stages: unknown[]): { option(options: unknown): unknown } }
  options?: unknown
  /** Prisma. */
  requestTransaction?: (transaction: null) => PromiseLike<unknown>
  spec?: unknown
  [Symbol.toStringTag]?: string
}

/** A real promise has started, unlike a query, which waits for its `then`. */
export function isPromise(value: unknown): boolean {
  return (value as QueryObject | null | undefined)?.[Symbol.toStringTag] === 'Promise'
}

export function checkQuery(owner: string, query: unknown): void {
  if (typeof query === 'function' || isThenable(query)) return
  throw optionError(
    owner,
    `the query must be a function or a query that has not been awaited, but got ${show(query)}`,
  )
}

/** Gives a query that has not run, each time it is called. */
export function freshQuery(owner: string, source: unknown): (req: object) => unknown {
  checkQuery(owner, source)
  if (typeof source === 'function') return source as (req: object) => unknown
  const query = source as QueryObject
  const runsOnce = () =>
    optionError(owner, 'this query can run only once. Pass a function that makes it: () => query')
  if (isPromise(query)) throw runsOnce()

  const { clone, requestTransaction } = query
  if (typeof clone === 'function') return () => clone.call(query)
  // It has no `clone`, and a stage that `pre` adds for one request must not stay for the next.
  if (query.pipeline && query.model)
    return () =>
      query
        .model?.()
        .aggregate([...(query.pipeline?.() ?? [])])
        .option(query.options)
  if (query[Symbol.toStringTag] !== 'PrismaPromise') return () => query
  if (!requestTransaction) throw runsOnce()

  // Prisma keeps the first result of `then`. Its hook for batches runs the query anew, and `null` is no batch.
  let last: unknown
  function run() {
    const running = (requestTransaction as NonNullable<typeof requestTransaction>).call(query, null)
    if (running === last) throw runsOnce()
    return (last = running)
  }
  return () => ({
    spec: query.spec,
    then: (...callbacks: Parameters<PromiseLike<unknown>['then']>) => run().then(...callbacks),
  })
}
