import type { Id } from './names'
import type { GrantKind } from './records'

/** Everything in a store but its history, as plain JSON. */
export interface Snapshot {
  version: 1
  roles: { name: string; permissions: string[]; inherits?: string[] }[]
  groups?: { name: string; permissions: string[] }[]
  grants: { userId: string; kind: GrantKind; name: string; tenant?: string; expiresAt?: string }[]
}

/** What `import` takes: a snapshot, in which ids and dates may also have their richer forms. */
export interface SnapshotInput {
  version: 1
  roles: readonly { name: string; permissions: readonly string[]; inherits?: readonly string[] }[]
  groups?: readonly { name: string; permissions: readonly string[] }[]
  grants: readonly {
    userId: Id
    kind: GrantKind
    name: string
    tenant?: Id | null
    expiresAt?: Date | string | null
  }[]
}

export interface ExportOptions {
  /** For another library's layout: what to do with names that would be wildcards in ours. Left out, they are refused. */
  wildcards?: 'keep' | 'drop'
}

/** How many of each were added or extended. All zero when the store already held the snapshot. */
export interface ImportResult {
  roles: number
  groups: number
  grants: number
}
