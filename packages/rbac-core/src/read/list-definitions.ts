import { compareText } from '../decide/order'
import type { Definition, DefinitionKind } from '../types/records'

export function listRoles(all: readonly Definition[]) {
  return byName(all, 'role').map(({ name, permissions, inherits }) => ({ name, permissions, inherits }))
}

export function listGroups(all: readonly Definition[]) {
  return byName(all, 'group').map(({ name, permissions }) => ({ name, permissions }))
}

function byName(all: readonly Definition[], wanted: DefinitionKind): Definition[] {
  return all.filter(({ kind }) => kind === wanted).sort((a, b) => compareText(a.name, b.name))
}
