import type { AccessCache } from '../cache/access-cache'
import type { AdapterReads, AdapterTransaction, Edit } from '../store/adapter'
import { latestChange } from '../store/change-log'
import { inPages } from '../store/in-pages'
import type { Store } from '../store/open-store'
import type { Change, Definition, Grant, PlannedChange } from '../types/records'
import { Actor, type Right } from './actor'
import { checkDefinitions } from './check-definitions'
import { diffOf, rowOf, withoutRepeats, type Plan, type Planner } from './plan'

/** Resolves to what changed: nothing, when the write only repeated what was there. */
export type Commit = (rights: readonly Right[], planner: Planner) => Promise<Plan>

/** The one path that every write takes. Without an actor, the application itself is writing. */
export function committer(store: Store, cache: AccessCache, actorId: string | null): Commit {
  return async (rights, planner) => {
    let plan: Plan = { definitions: [], grants: [] }
    try {
      return await store.transaction(async (transaction) => {
        plan = await vettedPlan(transaction, actorId, rights, planner)
        return write(transaction, withoutRepeats(plan), actorId)
      })
    } finally {
      // Also after a failure, which may have come after the commit. Also for a repeat, which may
      // repeat a write of another process that this one has not heard of yet.
      for (const edit of plan.definitions) cache.evictDefinition(rowOf(edit))
      for (const edit of plan.grants) cache.evictUser(rowOf(edit).userId)
    }
  }
}

export async function vettedPlan(
  source: AdapterReads,
  actorId: string | null,
  rights: readonly Right[],
  planner: Planner,
): Promise<Plan> {
  const actor = actorId === null ? undefined : await Actor.load(source, actorId)
  // Rights come before planning, so that a stranger learns nothing from a NOT_FOUND.
  actor?.requireRights(rights)
  const plan = { definitions: [], grants: [], ...(await planner(source)) }
  await actor?.requireHoldings(source, plan)
  await checkDefinitions(source, plan)
  return plan
}

export function entriesOf({ definitions, grants }: Plan): PlannedChange[] {
  return [...definitions.map(definitionEntry), ...grants.map(grantEntry)]
}

async function write(transaction: AdapterTransaction, plan: Plan, actorId: string | null): Promise<Plan> {
  let lastId = (await latestChange(transaction))?.id ?? 0
  const at = new Date()
  const stamp = (entry: PlannedChange): Change => ({ id: ++lastId, at, actorId, ...entry })

  for (const definitions of inPages(plan.definitions)) {
    await transaction.write({ definitions, grants: [], changes: definitions.map(definitionEntry).map(stamp) })
  }
  for (const grants of inPages(plan.grants)) {
    await transaction.write({ definitions: [], grants, changes: grants.map(grantEntry).map(stamp) })
  }
  return plan
}

function definitionEntry(edit: Edit<Definition>): PlannedChange {
  const { kind, name } = rowOf(edit)
  const action = edit.after ? 'define' : 'remove'
  return { action, kind, name, userId: null, tenant: null, expiresAt: null, diff: diffOf(edit) }
}

function grantEntry(edit: Edit<Grant>): PlannedChange {
  const { kind, name, userId, tenant, expiresAt } = rowOf(edit)
  return { action: edit.after ? 'assign' : 'revoke', kind, name, userId, tenant, expiresAt, diff: null }
}
