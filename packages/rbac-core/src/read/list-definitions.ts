import { byKey } from '../decide/definitions'
import { explain } from '../decide/explain'
import { compareText } from '../decide/order'
import type { Catalogue } from '../types/reads'
import type { Definition, DefinitionKind } from '../types/records'

export function listRoles(all: readonly Definition[]) {
  return byName(all, 'role').map(({ name, permissions, inherits }) => ({ name, permissions, inherits }))
}

export function listGroups(all: readonly Definition[]) {
  return byName(all, 'group').map(({ name, permissions }) => ({ name, permissions }))
}

export function toCatalogue(all: readonly Definition[]): Catalogue {
  const definitions = byKey(all)
  return {
    definitions: [...byName(all, 'role'), ...byName(all, 'group')],
    via: ({ kind, name }, permission) =>
      explain([{ userId: '', kind, name, tenant: null, expiresAt: null }], definitions, permission).via,
  }
}

function byName(all: readonly Definition[], wanted: DefinitionKind): Definition[] {
  return all.filter(({ kind }) => kind === wanted).sort((a, b) => compareText(a.name, b.name))
}
