import { XError } from '@x/core'

function outage(cause: unknown): never {
  throw new XError('The database failed; see the cause', { code: 'UNAVAILABLE', status: 503, cause })
}

export const run = <T>(query: Promise<T>) => query.catch(outage)

/** Prisma's code for a unique key that was taken, and MongoDB's. */
const TAKEN: unknown[] = ['P2002', 11_000]

/** False when a unique key was taken. */
export const added = (insert: Promise<unknown>) =>
  insert.then(
    () => true,
    (error: { code?: unknown }) => (TAKEN.includes(error.code) ? false : outage(error)),
  )
