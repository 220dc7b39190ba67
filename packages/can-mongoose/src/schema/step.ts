import type { Schema } from 'mongoose'
import type { AnyModel } from '../scope'
import { nestedIn, startsOf, typesOf, type PathType } from './locate'
import { refOf, virtualOf } from './relation'

/** The schema of a document or of a record in it, and the model of that document. */
export interface Kind {
  model: AnyModel
  schema: Schema
}

/** The first field on a path. */
export interface Step {
  name: string
  /** Nothing for a nested object, a virtual, or a field that the schema lacks. */
  type: PathType | undefined
  /** The path below the field. */
  rest: string
}

/** The record that a field holds or refers to. In a map, `at` has its key too. */
export interface Inner extends Kind {
  at: string
  rest: string
}

/** The kind itself, and each of its discriminators. */
export const variantsOf = (kind: Kind): Kind[] => [
  kind,
  ...Object.values(kind.schema.discriminators ?? {}).map((schema) => ({ model: kind.model, schema })),
]

export function stepOf({ schema }: Kind, path: string): Step {
  // In a map, `$*` stands for each key.
  const typeOf = (head: string) => typesOf(schema)[head] ?? typesOf(schema)['$*']
  const isField = (head: string) => typeOf(head) !== undefined || schema.pathType(head) === 'virtual'
  const name = startsOf(path).find(isField) ?? path
  return { name, type: typeOf(name), rest: path.slice(name.length + 1) }
}

export function innerOf(kind: Kind, { name, type, rest }: Step): Inner | undefined {
  if (type?.instance === 'Map' && rest) {
    const [key, ...keys] = rest.split('.')
    return innerOf(kind, { name: `${name}.${key}`, type: type.getEmbeddedSchemaType(), rest: keys.join('.') })
  }
  const { model, schema } = kind
  if (type?.schema) return { model, schema: type.schema, at: name, rest }
  const target = (type ? refOf(model, name, type) : virtualOf(model, schema, name))?.target
  return target && { model: target, schema: target.schema, at: name, rest }
}

/** What the records behind a path may be. */
export function kindsAt(kind: Kind, path: string): Kind[] {
  return variantsOf(kind).flatMap((variant) => {
    const inner = innerOf(variant, stepOf(variant, path))
    if (!inner) return { model: kind.model, schema: nestedIn(variant.schema, path) }
    return inner.rest ? kindsAt(inner, inner.rest) : inner
  })
}
