import { isWildcard } from '../decide/name-set'
import { PermissionError } from '../permission-error'
import type { ExportOptions, Snapshot } from '../types/snapshot'

const MAX_NAMED = 20

/** A legacy layout's snapshot, such that every decision is the same after `import`. */
export function forUpgrade(
  { roles, groups = [], grants }: Snapshot,
  wildcards: ExportOptions['wildcards'],
): Snapshot {
  const direct = grants.filter(({ kind }) => kind === 'permission').map(({ name }) => name)
  const widening = new Set(
    [...roles, ...groups]
      .flatMap(({ permissions }) => permissions)
      .concat(direct)
      .filter(isWildcard),
  )
  if (widening.size > 0 && !wildcards) {
    throw new PermissionError(
      `These stored permissions are plain names here, and would be wildcards after import: ${JSON.stringify([...widening].slice(0, MAX_NAMED))}. ` +
        "Rename them, or export with { wildcards: 'drop' } or { wildcards: 'keep' }",
      'UNSUPPORTED',
    )
  }

  const stays = (name: string) => wildcards === 'keep' || !widening.has(name)
  const sifted = <Row extends { permissions: string[] }>(rows: Row[]) =>
    rows.map((row) => ({ ...row, permissions: row.permissions.filter(stays) }))
  // The grant of a role that was deleted by hand gives nothing, and `import` would refuse it.
  const defined = {
    role: new Set(roles.map(({ name }) => name)),
    group: new Set(groups.map(({ name }) => name)),
  }
  return {
    version: 1,
    roles: sifted(roles),
    groups: sifted(groups),
    grants: grants.filter(({ kind, name }) =>
      kind === 'role' || kind === 'group' ? defined[kind].has(name) : stays(name),
    ),
  }
}
