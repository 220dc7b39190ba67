import { byKey, keyOf } from '../decide/definitions'
import { ownerOf } from '../decide/own-roles'
import type { Reads } from '../store/reads'
import { sharedAndOwn } from '../store/with-own-roles'
import type { Definition } from '../types/records'
import { diffOf, isEmpty, rowOf, type Plan } from './plan'

/**
 * The shared definitions and the own roles that matter, before a plan and after it: those of `tenants` and of the
 * tenants whose roles it edits. When it cuts down a shared role, any tenant may have an heir.
 */
export async function hierarchyAround(
  source: Reads,
  { definitions }: Plan,
  tenants: readonly string[] = [],
): Promise<{ before: Definition[]; after: Definition[] }> {
  const cutsShared = definitions.some(
    (edit) =>
      edit.before?.kind === 'role' &&
      !ownerOf(edit.before) &&
      (!edit.after || !isEmpty(diffOf(edit).removed)),
  )
  const owners = tenants.concat(definitions.flatMap((edit) => ownerOf(rowOf(edit)) ?? []))
  const before = await sharedAndOwn(source, cutsShared ? undefined : owners)

  const after = byKey(before)
  for (const edit of definitions) {
    if (edit.after) after.set(keyOf(edit.after), edit.after)
    else after.delete(keyOf(edit.before))
  }
  return { before, after: [...after.values()] }
}
