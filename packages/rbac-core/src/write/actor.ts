import { entriesGivenBy, reach, type Definitions } from '../decide/definitions'
import { Holdings, type Scope } from '../decide/holdings'
import { isOwn } from '../decide/own-roles'
import type { Scopes } from '../decide/scopes'
import { PermissionError } from '../permission-error'
import type { Reads } from '../store/reads'
import { levelReader, loadInherited } from '../store/load-inherited'
import type { Grant, Ref } from '../types/records'
import { loadAsPlanned } from './check-definitions'
import { harmedBy } from './harmed'
import { isEmpty, type Plan } from './plan'
import { stakesOf, type Stake } from './stakes'

/** The right to make a kind of write at all. */
export interface Right {
  name: 'rbac:assign' | 'rbac:define'
  tenant: string | null
}

export const defineIn = (tenant?: string): Right => ({ name: 'rbac:define', tenant: tenant ?? null })
export const assignIn = (tenant: string | null): Right => ({ name: 'rbac:assign', tenant })

type Held = Pick<Holdings, 'hasPermission' | 'hasSharedRole'>

const MAX_LISTED = 20

/** The user behind `as(actor)`. Read inside the write's transaction, so no cache and no race can flatter them. */
export class Actor {
  static async load(source: Reads, id: string, scopes: Scopes | undefined): Promise<Actor> {
    const grants = await source.findGrants([id])
    return new Actor(id, grants, await loadInherited(grants, levelReader(source)), scopes)
  }

  private constructor(
    private readonly id: string,
    private readonly grants: readonly Grant[],
    private readonly definitions: Definitions,
    private readonly scopes: Scopes | undefined,
  ) {}

  requireRights(rights: readonly Right[]): void {
    for (const { name, tenant } of rights) {
      const holdings = this.#holdings({ tenant, until: 0 })
      if (!holdings.hasPermission(name)) throw this.#refusal([name], where(tenant))
    }
  }

  /** Handing out and taking away are alike: the actor must hold all that the plan touches. */
  async requireHoldings(source: Reads, plan: Plan): Promise<void> {
    const stakes = stakesOf(plan)
    const mentioned = stakes.flatMap(({ refs }) => refs)
    this.#require(stakes, await loadAsPlanned(source, plan, mentioned))

    const holdsAll = this.#holdings({ tenant: null, until: Infinity }).hasPermission('*')
    for (const { userId, stakes, definitions } of holdsAll ? [] : await harmedBy(source, plan, this.id))
      this.#require(stakes, definitions, `, since it would weaken ${JSON.stringify(userId)} there`)
  }

  /** The only way to the actor's grants, so no check can miss the scopes. */
  #holdings(scope: Scope): Held {
    const { grants, definitions, scopes } = this
    const held = new Holdings(grants, definitions, scope)
    if (!scopes) return held
    return {
      hasPermission: (entry) => scopes.can(entry) && held.hasPermission(entry),
      hasSharedRole: (role) => scopes.hasSharedRole() && held.hasSharedRole(role),
    }
  }

  #require(stakes: readonly Stake[], definitions: Definitions, reason = ''): void {
    for (const { refs, ...scope } of stakes) {
      const lacking = lackingIn(this.#holdings(scope), refs, definitions)
      if (lacking.length > 0)
        throw this.#refusal(lacking, `${where(scope.tenant)}${howLong(scope.until)}${reason}`)
    }
  }

  #refusal(lacking: readonly string[], scope: string): PermissionError {
    const more = lacking.length > MAX_LISTED ? ` and ${lacking.length - MAX_LISTED} more` : ''
    // Escaped as JSON would, so that a name cannot break a log line.
    const list = JSON.stringify(lacking.slice(0, MAX_LISTED).join(', ')).slice(1, -1)
    const limited =
      this.scopes && !this.scopes.can('*') ? ". Only what the request's scopes cover counts" : ''
    const message = `User ${JSON.stringify(this.id)} may not do this without holding ${list}${more} ${scope}${limited}`
    return new PermissionError(message, 'UNAUTHORIZED')
  }
}

function where(tenant: string | null): string {
  return tenant === null ? 'in every tenant' : `in tenant ${JSON.stringify(tenant)}`
}

function howLong(until: number): string {
  if (until === 0) return ''
  return until === Infinity ? ', without expiry' : `, until ${new Date(until).toISOString()}`
}

function lackingIn(holdings: Held, refs: readonly Ref[], definitions: Definitions): string[] {
  const reached = reach(refs, definitions).map(({ definition }) => definition)
  const entries = new Set(entriesGivenBy(refs, definitions))
  // A shared role with no contents exists for the guard `hasRole` alone, so its name is what is handed out.
  const labels = reached.filter(
    (definition) => definition.kind === 'role' && !isOwn(definition) && isEmpty(definition),
  )
  return [
    ...[...entries].filter((entry) => !holdings.hasPermission(entry)),
    ...labels.filter(({ name }) => !holdings.hasSharedRole(name)).map(({ name }) => `the role ${name}`),
  ]
}
