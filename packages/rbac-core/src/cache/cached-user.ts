import type { Definitions } from '../decide/definitions'
import type { UserAccess } from '../decide/user-access'
import type { Definition, Grant } from '../types/records'
import { stillGood, type Slot } from './loading-cache'

/** One user in one tenant. */
export interface View {
  /** Expired ones too. */
  grants: readonly Grant[]
  definitions: Definitions
  access: UserAccess
  /** Where the definitions came from. The view is good for as long as all of these are. */
  sources: readonly Slot<Definition>[]
  /** Saves looking at each source: they were all good at this version of their cache, and until then. */
  version: number
  goodUntil: number
}

export class CachedUser {
  #everywhere: View | undefined
  /** Only tenants that the user has grants in. Requests choose the tenant, and must not grow the cache. */
  readonly #tenants: Map<string | null, View | undefined> | undefined

  constructor(readonly grants: readonly Grant[]) {
    const scoped = grants.filter(({ tenant }) => tenant !== null)
    this.#tenants = scoped.length > 0 ? new Map(scoped.map(({ tenant }) => [tenant, undefined])) : undefined
  }

  view(tenant: string | null, now: number, version: number): View | undefined {
    const view = this.#tenants?.has(tenant) ? this.#tenants.get(tenant) : this.#everywhere
    if (view === undefined || (view.version === version && now < view.goodUntil)) return view
    if (!view.sources.every((slot) => stillGood(slot, now))) return undefined
    view.version = version
    view.goodUntil = view.sources.reduce((soonest, slot) => Math.min(soonest, slot.goodUntil), Infinity)
    return view
  }

  keep(tenant: string | null, view: View): View {
    if (this.#tenants?.has(tenant)) this.#tenants.set(tenant, view)
    else this.#everywhere = view
    return view
  }
}
