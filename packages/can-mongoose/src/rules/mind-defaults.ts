import { evaluate, join, type Hop, type Leaf, type Tree } from '@x/can/internal'
import { isPlainObject } from '@x/core/options'
import type { Schema } from 'mongoose'
import { castDefault, defaultOf, hasOwnSetter, IN_DOUBT } from '../schema/default-of'
import { nestedIn, typesOf } from '../schema/locate'
import { innerOf, kindsAt, stepOf, variantsOf, type Kind } from '../schema/step'
import type { AnyModel } from '../scope'
import { valueAt, type Fields } from '../values'
import { leafOf, moved, storedNull } from './id-leaves'

// A field that is not stored is missing from a lean document, and has its default in a hydrated one. Only a `null`
// leaf holds for a missing field. So where the default may fail in its place, that leaf needs the field to be stored.

type Condition = Leaf | Hop

/** Gives a tree that holds for a stored document only when the given one holds both with its defaults and without. */
export const mindDefaults = (tree: Tree, model: AnyModel) => mind(tree, [{ model, schema: model.schema }], [])

/**
 * Any of the `alternatives` may hold in the tree's place, as in `ne: 'a'`, which means "another value, or null".
 * A part that needs no change stays the same object, by which the resolver remembers it.
 */
function mind(tree: Tree, kinds: Kind[], alternatives: Condition[]): Tree {
  if (typeof tree === 'boolean') return tree
  if ('of' in tree) {
    const others = [...alternatives, ...alternativesIn(tree)]
    const of = tree.of.map((part) => mind(part, kinds, others))
    return of.every((part, index) => part === tree.of[index]) ? tree : { ...tree, of }
  }
  if ('where' in tree) {
    const behind = kinds.flatMap((kind) => kindsAt(kind, tree.path))
    const where = mind(tree.where, behind, [])
    return where === tree.where ? tree : { ...tree, where }
  }
  if (tree.op !== 'null') return tree
  const accepted = alternatives.filter(({ path }) => path === tree.path)
  return join(true, [tree, ...kinds.map((kind) => staysAccepted(kind, '', tree.path, [tree, ...accepted]))])
}

function alternativesIn(tree: Tree): Condition[] {
  if (typeof tree === 'boolean') return []
  if (!('of' in tree)) return [tree]
  return tree.op === 'or' ? tree.of.flatMap(alternativesIn) : []
}

/** Among the records in which the path is null, holds where it meets one of the conditions with the defaults too. */
function staysAccepted(kind: Kind, start: string, path: string, accepted: Condition[]): Tree {
  const trees = variantsOf(kind).map((variant) => {
    const step = stepOf(variant, path)
    const field = start + step.name
    const isStored = join(false, [storedNull(field), step.rest !== '' && leafOf('notNull', field)])
    const here = defaultIsAccepted(variant, path, accepted) || isStored

    const inner = step.rest ? innerOf(variant, step) : undefined
    // A record that is not there gets no defaults of its own.
    const below =
      !inner?.rest ||
      join(false, [
        leafOf('null', start + inner.at),
        staysAccepted(inner, `${start}${inner.at}.`, inner.rest, accepted),
      ])
    return join(false, [join(true, [here, below]), variant !== kind && isOtherThan(variant, kind, start)])
  })
  return join(true, trees)
}

/** Whether the path surely meets one of the conditions when its first field is missing. `given` is an outer default. */
function defaultIsAccepted(kind: Kind, path: string, accepted: Condition[], given: Fields = {}): boolean {
  const { name, type, rest } = stepOf(kind, path)
  const own = valueAt(given, name)
  // A nested object comes into being with the first default in it.
  if (!type) return own === undefined && !hasDefaults(nestedIn(kind.schema, name))

  const value = own === undefined ? defaultOf(type) : own
  if (value === IN_DOUBT || (value !== undefined && hasOwnSetter(type))) return false
  if (value == null) return true
  if (rest && isPlainObject(value)) {
    if (type.instance === 'Map') return Object.keys(value).length === 0
    if (type.schema)
      return variantsOf({ model: kind.model, schema: type.schema }).every((variant) =>
        defaultIsAccepted(variant, rest, accepted, value),
      )
  }
  const cast = castDefault(type, value)
  const at = rest ? `cast.${rest}` : 'cast'
  return cast !== IN_DOUBT && accepted.some((each) => evaluate(moved(each, at), { cast }, undefined))
}

const hasDefaults = (schema: Schema) =>
  Object.values(typesOf(schema)).some((type) => defaultOf(type) !== undefined)

/** Holds for a record that is surely not of this discriminator, which Mongoose finds by its name or by its value. */
function isOtherThan({ schema }: Kind, { schema: base }: Kind, start: string): Tree {
  const { key, value } = (schema as unknown as { discriminatorMapping: { key: string; value: unknown } })
    .discriminatorMapping
  if (typeof value !== 'string') return false
  const names = Object.keys(base.discriminators ?? {}).filter(
    (name) => base.discriminators?.[name] === schema,
  )
  const hasDefault = typesOf(base)[key]?.defaultValue !== undefined
  return join(false, [
    leafOf('notIn', start + key, [value, ...names]),
    !hasDefault && leafOf('null', start + key),
  ])
}
