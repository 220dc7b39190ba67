import { Judge } from '../rules/judge'
import { redactor } from '../rules/redact'
import { anyMatches, collectionOf, optionsOf, type AnyModel, type Scope } from '../scope'
import type { Fields } from '../values'
import { atomically, Stale } from './atomically'
import { checkRefs } from './check-refs'
import { outcomeOf, type Showing } from './outcome'
import type { Draft, Intent } from './save-through'
import { fieldsReadBy, swapOf, unchanged } from './swap'

export interface Revision extends Draft {
  before: Fields
}

/** Judges every document as it is and as it will be, and gives the step that swaps the one for the other. */
export async function judgeUpdates(
  scope: Scope,
  model: AnyModel,
  revisions: Revision[],
  intents: Intent[],
  filter: Fields,
  showing: Showing | undefined,
): Promise<() => Promise<object[]>> {
  const befores = revisions.map(({ before }) => before)
  const now = new Judge(scope, model, befores)
  const redact = redactor(now)
  const [read, update] = [now.verdictOn('read'), now.verdictOn('update')]
  const steps = []
  for (const [index, { before, document, named }] of revisions.entries()) {
    // Hooks take time, in which a related record may have changed.
    if (!(await now.holds(read.tree, before))) throw new Stale()
    await now.require('update', before, named)
    steps.push({ before, named, seen: await redact(before), ...swapOf(before, document, intents[index]) })
  }

  // Without the change, so that it cannot be what permits itself. With it, so that it cannot lean on what it ends.
  const records = steps.map(({ after }) => after)
  for (const pending of [undefined, { model, records }]) {
    const judge = new Judge(scope, model, records, pending)
    for (const { after, named } of steps) await judge.require('update', after, named)
  }
  await checkRefs(scope, model, steps)

  const pinned = [...update.allows, ...update.denies].flatMap(({ tree }) => fieldsReadBy(model, tree))
  const rule = await now.filterOf(update.tree)
  const writes = steps.flatMap(({ before, paths, update: change }) => {
    const $and = [{ _id: { $eq: before._id } }, filter, rule, ...unchanged(before, [...paths, ...pinned])]
    return paths.length > 0 ? { where: { $and }, change } : []
  })
  return async () => {
    const shown = showing ? await outcomeOf(scope, model, records, showing) : []
    await store(scope, model, writes)
    return shown
  }
}

async function store(
  scope: Scope,
  model: AnyModel,
  writes: { where: Fields; change: Fields }[],
): Promise<void> {
  // The caller's transaction is not ours to abort, so no write may be found stale after another was made.
  if (writes.length > 1 && scope.session?.inTransaction())
    for (const { where } of writes) if (!(await anyMatches(scope, model, where))) throw new Stale()

  await atomically(scope, model, writes.length, async (inner) => {
    for (const { where, change } of writes) {
      const { matchedCount } = await collectionOf(inner, model).updateOne(where, change, optionsOf(inner))
      if (matchedCount === 0) throw new Stale()
    }
  })
}
