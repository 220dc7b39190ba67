import { refuseExtra } from '../input/extra-argument'
import { readAskedName } from '../input/names'
import type { Access } from '../types/reads'
import type { Grant } from '../types/records'
import { BaseAccess } from './base-access'
import { permissionsOf, reach, type Definitions } from './definitions'
import { DenialSet } from './denials'
import { beyondLookAlikes, endOf, inForce, namesOf } from './grants'
import { isLiteral } from './literal'
import { NameSet } from './name-set'
import { isOwn, unmarked } from './own-roles'

/** The decision itself, for one user's grants in one tenant. */
export class UserAccess extends BaseAccess implements Access {
  readonly #grants: readonly Grant[]
  readonly #definitions: Definitions
  readonly #local: UserAccess | undefined
  #allowed: NameSet[] = []
  #denied: DenialSet | undefined
  #sharedRoles: string[] = []
  #ownRoles: string[] = []
  /** When the next grant expires. While none will, no check reads the clock. */
  #changesAt: number | undefined

  constructor(grants: readonly Grant[], definitions: Definitions) {
    super()
    this.#grants = grants
    this.#definitions = definitions
    const local = beyondLookAlikes(grants)
    this.#local = local && new UserAccess(local, definitions)
    this.#compile()
  }

  can(name: string, extra?: unknown, mapped?: unknown): boolean {
    refuseExtra(extra, mapped)
    readAskedName(name, 'The permission name')
    this.#dropExpired()
    for (const names of this.#allowed) {
      if (names.covers(name)) return !this.#denied?.covers(name) || this.#local?.can(name) === true
    }
    return false
  }

  hasRole(role: string, extra?: unknown, mapped?: unknown): boolean {
    refuseExtra(extra, mapped)
    readAskedName(role, 'The role name')
    return this.hasSharedRole(role) || this.#ownRoles.includes(role)
  }

  /** For where the name itself gives access: a tenant can give its own roles any name that is free. */
  hasSharedRole(role: string): boolean {
    this.#dropExpired()
    return this.#sharedRoles.includes(role)
  }

  #dropExpired(): void {
    if (this.#changesAt !== undefined && Date.now() >= this.#changesAt) this.#compile()
  }

  #compile(): void {
    const grants = inForce(this.#grants, Date.now())
    const held = reach(grants, this.#definitions).map(({ definition }) => definition)
    const direct = namesOf(grants, 'permission')
    const denials = namesOf(grants, 'denial')
    const nextEnd = grants.reduce((soonest, grant) => Math.min(soonest, endOf(grant)), Infinity)

    // The largest first: it is the likeliest to end the search.
    this.#allowed = held
      .filter(({ permissions }) => permissions.length > 0)
      .sort((a, b) => b.permissions.length - a.permissions.length)
      .map(permissionsOf)
      .concat(direct.length > 0 ? [new NameSet(direct, grants.some(isLiteral))] : [])
    this.#denied = denials.length > 0 ? new DenialSet(denials) : undefined
    this.#sharedRoles = held.filter((each) => each.kind === 'role' && !isOwn(each)).map(({ name }) => name)
    this.#ownRoles = held.filter(isOwn).map(({ name }) => unmarked(name))
    this.#changesAt = nextEnd === Infinity ? undefined : nextEnd
  }
}
