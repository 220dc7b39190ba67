import { byKey, entriesGivenBy, keyOf } from '../decide/definitions'
import { cutsInto } from '../decide/denials'
import { inForce, namesOf } from '../decide/grants'
import type { Edit } from '../store/adapter'
import { grantsIn } from '../store/in-pages'
import { levelReader, loadInherited } from '../store/load-inherited'
import type { Reads } from '../store/reads'
import type { Grant } from '../types/records'
import { notFound, type Planner } from './plan'
import { storedNames } from './role-names'

/** A role that stays is left alone, so its expiry stays too, and an actor need not hold it. */
export function planSetRoles(userId: string, tenant: string, names: readonly string[]): Planner {
  return async (source) => {
    const held = (await source.findGrants([userId])).filter(
      (grant) => grant.kind === 'role' && grant.tenant === tenant,
    )
    const current = namesOf(inForce(held, Date.now()), 'role')
    const wanted = new Set(await storedNames(source, tenant, names, current))
    const added = [...wanted]
      .filter((name) => !current.includes(name))
      .map((name) => ({ userId, kind: 'role' as const, name, tenant, expiresAt: null }))

    const defined = byKey(added.length > 0 ? await source.findDefinitions(added) : [])
    const missing = added.find((grant) => !defined.has(keyOf(grant)))
    if (missing) throw notFound(missing)
    return {
      grants: [
        ...revoking(held.filter(({ name }) => !wanted.has(name))),
        ...added.map((after) => ({ before: held.find(({ name }) => name === after.name), after })),
      ],
    }
  }
}

/** From one tenant, or from all. */
export function planRemoveUser(userId: string, tenant: string | undefined): Planner {
  return async (source) => {
    const held = await source.findGrants([userId])
    const leaving = held.filter((grant) => tenant === undefined || grant.tenant === tenant)
    const others = held.filter((grant) => !leaving.includes(grant))
    const staying = await stillNeeded(source, leaving, others)
    return { grants: revoking(leaving.filter((grant) => !staying.includes(grant))) }
  }
}

export function planRemoveTenant(tenant: string): Planner {
  return async (source) => ({
    definitions: (await source.findOwnRoles([tenant])).map((before) => ({ before, after: undefined })),
    grants: revoking(await grantsIn(source, tenant)),
  })
}

/** Nobody gains by being removed: these denials hold back what the user has in every tenant. */
async function stillNeeded(source: Reads, leaving: Grant[], others: Grant[]): Promise<Grant[]> {
  const denials = inForce(leaving, Date.now()).filter(({ kind }) => kind === 'denial')
  if (denials.length === 0) return []
  const everywhere = inForce(others, Date.now()).filter(({ tenant }) => tenant === null)
  const entries = entriesGivenBy(everywhere, await loadInherited(everywhere, levelReader(source)))
  return denials.filter((denial) => entries.some((entry) => cutsInto(denial.name, entry)))
}

/** Denials last, for a store that can be seen between two rows of a write. */
function revoking(grants: readonly Grant[]): Edit<Grant>[] {
  const place = ({ kind }: Grant) => Number(kind === 'denial')
  return grants.toSorted((a, b) => place(a) - place(b)).map((before) => ({ before, after: undefined }))
}
