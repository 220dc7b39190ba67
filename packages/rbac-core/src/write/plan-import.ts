import { byKey, keyOf, namesDefinition } from '../decide/definitions'
import { endOf, grantKey } from '../decide/grants'
import type { SnapshotRows } from '../input/snapshot'
import type { AdapterReads, Edit } from '../store/adapter'
import { grantsOfEach, inPages } from '../store/in-pages'
import type { Definition, Grant } from '../types/records'
import { notFound, type Planner } from './plan'

/** Only adds: lists are joined, and of two expiries the later one stands. */
export function planImport({ definitions, grants }: SnapshotRows): Planner {
  return async (source) => {
    const given = byKey(definitions)
    const mentioned = new Map(
      [...grants.filter(namesDefinition), ...definitions].map((ref) => [keyOf(ref), ref]),
    )
    const stored = new Map<string, Definition>()
    for (const refs of inPages([...mentioned.values()])) {
      for (const definition of await source.findDefinitions(refs)) stored.set(keyOf(definition), definition)
    }

    for (const [index, grant] of grants.entries()) {
      if (!namesDefinition(grant) || given.has(keyOf(grant)) || stored.has(keyOf(grant))) continue
      throw notFound(
        grant,
        `: snapshot.grants[${index}] names it, and neither the snapshot nor the store has it`,
      )
    }
    return {
      definitions: definitions.map((definition) => join(stored.get(keyOf(definition)), definition)),
      grants: await newOrLonger(source, grants),
    }
  }
}

function join(before: Definition | undefined, given: Definition): Edit<Definition> {
  const permissions = [...new Set([...(before?.permissions ?? []), ...given.permissions])]
  const inherits = [...new Set([...(before?.inherits ?? []), ...given.inherits])]
  return { before, after: { ...given, permissions, inherits } }
}

async function newOrLonger(source: AdapterReads, grants: readonly Grant[]): Promise<Edit<Grant>[]> {
  const edits = new Map<string, { before: Grant | undefined; after: Grant }>()
  for (const after of grants) {
    const key = grantKey(after)
    const twin = edits.get(key)
    if (!twin || endOf(twin.after) < endOf(after)) edits.set(key, { before: undefined, after })
  }
  for await (const [, held] of grantsOfEach(source, [...new Set(grants.map(({ userId }) => userId))])) {
    for (const before of held) {
      const edit = edits.get(grantKey(before))
      if (edit && endOf(before) < endOf(edit.after)) edit.before = before
      else edits.delete(grantKey(before))
    }
  }
  return [...edits.values()]
}
