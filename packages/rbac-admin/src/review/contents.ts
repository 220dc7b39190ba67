import type { Catalogue, Definition, Grant, Ref } from '@x/rbac-core'
import { readsOf, type Call } from '../api/request'

interface Held {
  permission: string
  /** The role whose own list has it, if that is not the granted one. */
  from?: string
}

type ContentsOf = (grant: Grant) => Held[]

/** What each grant gives. In a review of all tenants, an own role needs its tenant's catalogue, which is read once. */
export async function contentsFor(call: Call): Promise<(grant: Grant) => Promise<Held[]>> {
  const here = contentsIn(await readsOf(call).catalogue())
  const byTenant = new Map<Grant['tenant'], ContentsOf>()
  return async (grant) => {
    if (!grant.own || call.tenant !== undefined) return here(grant)
    const there =
      byTenant.get(grant.tenant) ?? contentsIn(await call.permission.tenant(grant.tenant).catalogue())
    byTenant.set(grant.tenant, there)
    return there(grant)
  }
}

/** By one catalogue. A role is worked out once. */
function contentsIn(catalogue: Catalogue): ContentsOf {
  const byName = new Map<string, Definition[]>()
  for (const each of catalogue.definitions) byName.set(each.name, [...(byName.get(each.name) ?? []), each])

  /** A name may stand for a shared role and for an own one, so this finds too much, and `via` decides. */
  function candidates(start: string): string[] {
    const [names, permissions] = [new Set([start]), new Set<string>()]
    for (const name of names) {
      for (const definition of byName.get(name) ?? []) {
        for (const parent of definition.inherits) names.add(parent)
        for (const permission of definition.permissions) permissions.add(permission)
      }
    }
    return [...permissions].sort()
  }

  function contents(holder: Ref<'role' | 'group'>): Held[] {
    return candidates(holder.name).flatMap((permission) => {
      const via = catalogue.via(holder, permission)
      if (via.at(-1)?.name !== permission) return []
      return { permission, from: via.length > 2 ? via.at(-2)?.name : undefined }
    })
  }

  const known = new Map<string, Held[]>()
  return ({ kind, name, own }) => {
    if (kind === 'permission' || kind === 'denial') return [{ permission: name }]
    const key = JSON.stringify([kind, name, own])
    const held = known.get(key) ?? contents({ kind, name, own })
    known.set(key, held)
    return held
  }
}
