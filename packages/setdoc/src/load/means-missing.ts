interface DatabaseError {
  name?: string
  message?: string
  code?: string
  /** Mongoose. */
  path?: string
  kind?: string
  /** Prisma. */
  meta?: { relation?: string; driverAdapterError?: { cause?: { originalCode?: string } } }
}

interface KnownQuery {
  getFilter?: () => unknown
  spec?: { args?: { where?: unknown } }
}

/** PostgreSQL's codes for a value that is malformed, out of range, or holds a NUL. */
const BAD_VALUE = ['22P02', '22003', '22021']
const WRITES_NOTHING = /\.(find\w+|delete|count)\(\)` invocation/

/**
 * Whether an error says only that no record has this id, or could have it. A bad value in what a query
 * writes, like any other error, does not.
 */
export function meansMissing(thrown: unknown, query: unknown): boolean {
  const error = Object(thrown) as DatabaseError
  const { name, message = '', code, path = '' } = error
  const known = Object(query) as KnownQuery

  if (name === 'DocumentNotFoundError') return true
  if (name === 'BSONError') return message.includes('24 character hex')
  if (name === 'CastError') {
    if (!known.getFilter) return path === '_id'
    return (
      (path === '_id' || /ObjectId|UUID/.test(error.kind ?? '')) &&
      entriesIn(known.getFilter()).some(([key]) => key === path)
    )
  }
  if (!name?.startsWith('PrismaClient')) return false
  if (code === 'P2025') return error.meta?.relation === undefined

  const reason = message.slice(message.lastIndexOf('\n') + 1)
  const isBadValue =
    BAD_VALUE.includes(error.meta?.driverAdapterError?.cause?.originalCode ?? '') ||
    // The second is how Prisma reports NaN.
    /^(Unable to fit value|Argument `\w*[iI]d` is missing)/.test(reason)
  if (!isBadValue) return false
  return (
    WRITES_NOTHING.test(message) ||
    entriesIn(known.spec?.args?.where).some(([, value]) => isBlamed(value, reason))
  )
}

function isBlamed(value: unknown, reason: string): boolean {
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return true
  if (typeof value === 'string' && value.includes('\0')) return true
  return ['string', 'number', 'bigint'].includes(typeof value) && reason.includes(`"${String(value)}"`)
}

function entriesIn(filter: unknown, depth = 0): [string, unknown][] {
  if (typeof filter !== 'object' || filter === null || depth > 8) return []
  return Object.entries(filter).flatMap(([key, value]) => [[key, value], ...entriesIn(value, depth + 1)])
}
