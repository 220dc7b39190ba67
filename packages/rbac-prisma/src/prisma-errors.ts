import { PermissionError } from '@x/rbac-core'

function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | null | undefined)?.code
}

/** Rethrows. A missing table or column is no outage: waiting will not mend it, so say what will. */
export function explainMissingTables(error: unknown): never {
  // For SQLite, Prisma passes the driver's words on under a general code.
  const isMissing =
    codeOf(error) === 'P2021' ||
    codeOf(error) === 'P2022' ||
    /SQLITE_ERROR: no such (table|column)/.test(String(error))
  if (!isMissing) throw error
  throw new PermissionError(
    'The database lacks a table or column of the Rbac models. Run your Prisma migrations, ' +
      'or the SQL for your database in @x/rbac-prisma/prisma',
    'MISCONFIGURED',
    { cause: error },
  )
}

/** SQLite's "busy", a race to create the lock row, and a deadlock or serialisation failure. */
const CONFLICTS: unknown[] = ['P1008', 'P2002', 'P2034']

export function isConflict(error: unknown): boolean {
  // One that shows only at the commit comes straight from the driver adapter.
  const { cause } = Object(error) as { cause?: { kind?: unknown } }
  return CONFLICTS.includes(codeOf(error)) || cause?.kind === 'TransactionWriteConflict'
}
