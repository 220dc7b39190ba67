import { keyOf, parentsOf } from '../decide/definitions'
import { grantKey } from '../decide/grants'
import type { DefinitionRef } from '../input/definitions'
import { unsupported } from '../legacy/legacy-adapter'
import type { Edit } from '../store/adapter'
import { usersHolding } from '../store/in-pages'
import type { Reads } from '../store/reads'
import { sharedAndOwn } from '../store/with-own-roles'
import type { Definition, Grant } from '../types/records'
import type { Planner } from './plan'
import { mustFind } from './plan-definitions'
import { refuseTaken, sharedNamesake } from './role-names'

/** Removes every mention too, so that a later role of the same name starts with no holders. */
export function planRemove(ref: DefinitionRef): Planner {
  return async (source) => {
    const removal = { before: await mustFind(source, ref), after: undefined }
    const definitions = [removal, ...(await editHeirs(source, ref, []))]
    const grants: Edit<Grant>[] = []
    for await (const [, held] of usersHolding(source, [ref])) {
      for (const before of held) if (keyOf(before) === keyOf(ref)) grants.push({ before, after: undefined })
    }
    return { definitions, grants }
  }
}

/** As a removal and a creation, which is all that the history, the adapters and older processes need to know. */
export function planRename(
  from: DefinitionRef,
  to: DefinitionRef,
  legacyLayout: string | undefined,
): Planner {
  // Such a role has columns that we do not know, and would lose.
  if (legacyLayout) throw unsupported(legacyLayout, 'a rename')
  return async (source) => {
    const role = await mustFind(source, from)
    if (from.name === to.name) return {}
    await refuseTaken(source, [to, sharedNamesake(to)])

    const grants: Edit<Grant>[] = []
    for await (const [, held] of usersHolding(source, [from])) {
      for (const before of held.filter((grant) => keyOf(grant) === keyOf(from))) {
        const after = { ...before, name: to.name }
        // A role that was deleted by hand may have left a grant of the new name.
        const left = held.find((grant) => grantKey(grant) === grantKey(after))
        grants.push({ before, after: undefined }, { before: left, after })
      }
    }
    const definitions = [
      { before: undefined, after: { ...role, name: to.name } },
      ...(await editHeirs(source, from, [to.name])),
      { before: role, after: undefined },
    ]
    return { definitions, grants }
  }
}

/** Those of a shared role may be in any tenant. */
async function editHeirs(source: Reads, ref: DefinitionRef, inPlace: string[]): Promise<Edit<Definition>[]> {
  if (ref.kind !== 'role') return []
  const candidates =
    ref.tenant === undefined ? await sharedAndOwn(source) : await source.findOwnRoles([ref.tenant])
  const isIt = (other: DefinitionRef) => keyOf(other) === keyOf(ref)
  return candidates
    .filter((heir) => !isIt(heir) && parentsOf(heir).some(isIt))
    .map((before) => {
      const inherits = new Set(before.inherits.flatMap((name) => (name === ref.name ? inPlace : name)))
      return { before, after: { ...before, inherits: [...inherits] } }
    })
}
