import { fieldTree, forbidden, join, unsupported, type Tree } from '@x/can/internal'
import { findReadable, type Search } from '../read/find-readable'
import { hydrateToChange } from '../read/hydrate'
import { present } from '../read/present'
import { Judge } from '../rules/judge'
import { verdictOn, type AnyModel, type Scope } from '../scope'
import type { Fields } from '../values'
import { requireTransactions, untilFresh } from './atomically'
import { judgeUpdates, type Revision } from './commit-updates'
import { withSetters } from './named-fields'
import type { Showing } from './outcome'
import type { Change } from './parse-update'
import { saveThrough, type Intent } from './save-through'

/** Changes the first readable match. It gives what is shown of it before or after, or nothing when there is none. */
export function updateOne(
  scope: Scope,
  model: AnyModel,
  search: Search,
  changes: Change[],
  showing?: Showing & { isAfter: boolean },
): Promise<object | undefined> {
  return untilFresh(async () => {
    const { records, filter } = await findReadable(scope, model, { ...search, limit: 1 })
    const [record] = records
    if (!record) return undefined

    // Judged before any setter, validator or hook sees the document.
    const judge = new Judge(scope, model, records)
    await judge.require('update', record, pathsOf(changes))
    for (const { path } of changes.filter(({ readsValue }) => readsValue))
      if (!(await judge.holds(fieldTree(judge.verdictOn('read'), [path]), record)))
        throw forbidden(`${path} is hidden from you, so you can only set it or unset it`, [path])

    const before =
      showing?.isAfter === false && (await present(judge, records, showing.shape, showing.isLean))
    const after = await revise(scope, model, records, filter, changes, showing?.isAfter ? showing : undefined)
    return (before || after)[0] ?? {}
  })
}

/** Changes the matches that the rules admit, and gives their number. */
export async function updateMany(
  scope: Scope,
  model: AnyModel,
  search: Search,
  changes: Change[],
): Promise<number> {
  await requireTransactions(model, 'updateMany')
  const also = admitting(scope, model, changes)
  return untilFresh(async () => {
    const { records, filter } = await findReadable(scope, model, { ...search, also, limit: scope.maxIds + 1 })
    if (records.length > scope.maxIds)
      throw unsupported(
        `updateMany changes at most ${scope.maxIds} documents. Narrow the filter, or raise maxIds`,
      )
    await revise(scope, model, records, filter, changes)
    return records.length
  })
}

const pathsOf = (changes: Change[]) => changes.map(({ path }) => path)

function admitting(scope: Scope, model: AnyModel, changes: Change[]): Tree {
  const [read, update] = [verdictOn(scope, 'read', model), verdictOn(scope, 'update', model)]
  const fields = changes.flatMap(({ path, readsValue }) => [
    fieldTree(update, [path]),
    !readsValue || fieldTree(read, [path]),
  ])
  return join(true, [update.tree, ...fields])
}

function revise(
  scope: Scope,
  model: AnyModel,
  records: Fields[],
  filter: Fields,
  changes: Change[],
  showing?: Showing,
) {
  const revisions = records.map((before): Revision => {
    const document = hydrateToChange(model, before)
    for (const { path, apply } of changes) {
      apply(document)
      // Else `updatedAt` would tell whether a hidden field held this value already.
      document.markModified(path)
    }
    return { before, document, named: withSetters(document, pathsOf(changes)) }
  })
  const judge = (intents: Intent[]) => judgeUpdates(scope, model, revisions, intents, filter, showing)
  return changes.length > 0 ? saveThrough(scope, revisions, judge) : judge([]).then((store) => store())
}
