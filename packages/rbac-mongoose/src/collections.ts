import type { Change, Definition, Grant } from '@x/rbac-core'
import type { Connection, mongo } from 'mongoose'

/** A Mongoose connection, of any version. */
export interface ConnectionLike {
  getClient(): unknown
}

export type ChangeRow = Omit<Change, 'id'> & { _id: number }

export interface LockRow {
  _id: 'lock'
  /** Unset when nobody holds it. */
  owner?: string
  until: Date
  /** The holder's session, so that its successor can end a transaction that it left open. */
  session?: unknown
  /** The write in the journal that is committed and perhaps not applied yet. */
  pending?: string
}

/** To put a row in place of the one with this key, or without a row to delete it. */
export interface Operation {
  on: 'definitions' | 'grants' | 'changes'
  key: mongo.Document
  row: mongo.Document | null
}

export interface Collections {
  client: mongo.MongoClient
  db: mongo.Db
  hasTransactions: boolean
  definitions: mongo.Collection<Definition>
  grants: mongo.Collection<Grant>
  changes: mongo.Collection<ChangeRow>
  locks: mongo.Collection<LockRow>
  journal: mongo.Collection<Operation & { _id: number; write: string }>
}

export type Open = () => Promise<Collections>

/** Whatever the connection's own settings: a secondary's lag would add to `maxStaleMs`, and a failover undo a revocation. */
export const DURABLE = { readPreference: 'primary', writeConcern: { w: 'majority' } } as const

/** The driver's own collections, so that no plugin, cast or `autoIndex` setting comes between. */
export function whenOpen(given: ConnectionLike): Open {
  const connection = given as Connection
  let opening: Promise<unknown> | undefined
  let known: Collections | undefined

  return async () => {
    if (!connection.db) await (opening ??= new Promise((resolve) => connection.once('connected', resolve)))
    const db = connection.db as mongo.Db
    if (known?.db === db) return known
    const { setName, msg } = await db.command({ hello: 1 })
    return (known = {
      client: connection.getClient(),
      db,
      hasTransactions: setName !== undefined || msg === 'isdbgrid',
      definitions: db.collection('rbacdefinitions', DURABLE),
      grants: db.collection('rbacgrants', DURABLE),
      changes: db.collection('rbacchanges', DURABLE),
      locks: db.collection('rbaclocks', DURABLE),
      journal: db.collection('rbacjournal', DURABLE),
    })
  }
}
