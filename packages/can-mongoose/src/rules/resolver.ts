import { join, unsupported, type Hop, type Leaf, type Tree } from '@x/can/internal'
import type { Schema } from 'mongoose'
import { isList, locate, nestedIn, startsOf, typesOf } from '../schema/locate'
import { refOf, virtualOf, type Relation } from '../schema/relation'
import type { AnyModel } from '../scope'
import { valuesAt, type Fields } from '../values'
import { isStoredNull, moved, oneOfIds, withoutRecord } from './id-leaves'
import { holdsIn, type Lookups } from './lookups'
import { mindDefaults } from './mind-defaults'

/** All that the documents in question can hold in a field, when that is known. */
export type Candidates = (path: string, isSingle: boolean) => Promise<unknown[] | undefined>

/** Gives a tree that reads only what the document itself stores. */
export type Resolve = (tree: Tree) => Promise<Tree>

/** The schema that a condition is about, and the way to it from the top of the document. */
interface Within {
  schema: Schema
  start: string
}

export const among =
  (records: Fields[]): Candidates =>
  (path) =>
    Promise.resolve(valuesAt(records, path))

/** Every rule passes through here before it is put to a document or to the database. */
export function resolver(lookups: Lookups, model: AnyModel, candidates?: Candidates): Resolve {
  const resolve = refResolver(lookups, model, candidates)
  const minded = new Map<Tree, Tree>()
  return (tree) => {
    if (!minded.has(tree)) minded.set(tree, mindDefaults(tree, model))
    return resolve(minded.get(tree) as Tree)
  }
}

/**
 * Turns each condition through a reference into a list of the ids that surely meet it. A tree has no negation,
 * so an id that is missing from such a list can only lead to a refusal.
 */
function refResolver(lookups: Lookups, model: AnyModel, candidates?: Candidates): Resolve {
  const resolved = new Map<Tree, Tree>()

  async function resolve(tree: Tree, within: Within): Promise<Tree> {
    if (typeof tree === 'boolean') return tree
    if (!('of' in tree)) {
      if (!resolved.has(tree)) resolved.set(tree, await resolveCondition(tree, within))
      return resolved.get(tree) as Tree
    }
    const parts = []
    // One at a time, since a session takes no parallel queries.
    for (const part of tree.of) parts.push(await resolve(part, within))
    return join(tree.op === 'and', parts)
  }

  async function resolveCondition(condition: Leaf | Hop, within: Within): Promise<Tree> {
    const { path } = condition
    let { schema } = within
    let passed = ''
    for (const head of startsOf(path)) {
      const name = head.slice(passed.length)
      const type = typesOf(schema)[name]
      const isEnd = head === path
      const goesThrough = !isEnd || ('where' in condition && !isStoredNull(condition))
      const relation = virtualOf(model, schema, name) ?? (goesThrough && refOf(model, name, type))
      if (relation) {
        const local = { ...relation, localField: passed + relation.localField }
        return through(local, condition, path.slice(head.length + 1), within)
      }
      if (type?.schema) [schema, passed] = [type.schema, `${head}.`]
    }
    if (!('where' in condition)) return condition
    const inner = passed === `${path}.` ? schema : nestedIn(schema, path.slice(passed.length))
    return {
      ...condition,
      where: await resolve(condition.where, { schema: inner, start: `${within.start}${path}.` }),
    }
  }

  async function through(
    relation: Relation,
    condition: Leaf | Hop,
    rest: string,
    within: Within,
  ): Promise<Tree> {
    const { localField, virtual } = relation
    const hop = !rest && 'where' in condition ? condition : undefined
    const fits = relation.isList === (hop?.isList ?? false)
    if (virtual) checkVirtual(relation, condition, rest)
    if (!fits) throw unsupported(`A rule's condition on ${condition.path} does not fit that relation`)
    if (hop?.isList && hop.op === 'every')
      throw unsupported(`A rule needs every record behind ${localField}. A list of refs supports only "some"`)

    const { type } = locate(within.schema, localField)
    const holdsMany = type !== undefined && isList(type)
    const known = await candidates?.(within.start + localField, !holdsMany && !within.start)
    const keys = await keysBehind(relation, hop ? hop.where : moved(condition, rest), known)
    return join(false, [oneOfIds(localField, holdsMany, keys), withoutRecord(condition, localField)])
  }

  async function keysBehind(
    relation: Relation,
    where: Tree,
    known: unknown[] | undefined,
  ): Promise<unknown[]> {
    if (!known) return lookups.keysWhere(relation, await refResolver(lookups, relation.target)(where))
    const records = await lookups.behind(relation, known)
    const local = await refResolver(lookups, relation.target, among(records))(where)
    const passing = records.filter((record) => holdsIn(lookups.scope, local, record))
    return valuesAt(passing, relation.foreignField)
  }

  return (tree) => resolve(tree, { schema: model.schema, start: '' })
}

/** A list of ids cannot say that no record is behind a virtual, or which of several would be populated. */
function checkVirtual(
  { virtual = {}, isList, target, foreignField }: Relation,
  condition: Leaf | Hop,
  rest: string,
): void {
  const needsRecord = rest ? condition.op !== 'null' && condition.op !== 'every' : condition.op === 'some'
  const isUnique = foreignField === '_id' || locate(target.schema, foreignField).type?.options.unique
  if (needsRecord && (isList || isUnique) && !virtual.match && !virtual.count && !virtual.options) return
  throw unsupported(
    `Only an allow can follow ${condition.path}, and only to ask that some record behind it meets a condition. It must be a plain virtual, and with justOne have a unique foreignField`,
  )
}
