import { unsupported } from '@x/can/internal'
import { show } from '@x/core/options'
import type { Schema } from 'mongoose'
import type { Fields } from '../values'

/** The parts of a SchemaType that are read. */
export interface PathType {
  instance: string
  options: Fields
  schema?: Schema
  defaultValue?: unknown
  setters: { name: string }[]
  cast(value: unknown): unknown
  applySetters(value: unknown): unknown
  getEmbeddedSchemaType(): PathType | undefined
}

export interface Place {
  /** Nothing for a nested object, which has no type of its own. */
  type: PathType | undefined
  /** Whether the way there passes through a list. */
  isInList: boolean
}

export const typesOf = (schema: Schema) => schema.paths as unknown as Record<string, PathType>
export const isList = (type: PathType) => type.instance === 'Array'
export const itemOf = (type: PathType) => (isList(type) ? type.getEmbeddedSchemaType() : undefined)
export const startsOf = (path: string) =>
  [...`${path}.`.matchAll(/\./g)].map(({ index }) => path.slice(0, index))

/** A number would be a position in a list, and so another name for a field that a rule hides. */
const isName = (key: string) =>
  /^[^$*\0][^\0]*$/.test(key) && !/^\d+$/.test(key) && !(key in Object.prototype)

/** Where a stored field is in the schema. Anything else, such as a virtual or an alias, is refused. */
export function locate(schema: Schema, path: string): Place {
  const place = path.split('.').every(isName) && find(schema, path, false)
  if (!place) throw unsupported(`${show(path)} is not a stored field of this model`)
  return place
}

function find(schema: Schema, path: string, isInList: boolean): Place | undefined {
  const start = startsOf(path).find((each) => Object.hasOwn(schema.paths, each))
  if (!start) return schema.pathType(path) === 'nested' ? { type: undefined, isInList } : undefined
  return findBelow(
    typesOf(schema)[start] as PathType,
    path.split('.').slice(start.split('.').length),
    isInList,
  )
}

function findBelow(type: PathType, keys: string[], isInList: boolean): Place | undefined {
  if (keys.length === 0 || type.instance === 'Mixed') return { type, isInList }
  if (type.schema) return find(type.schema, keys.join('.'), isInList || isList(type))
  const values = type.instance === 'Map' && type.getEmbeddedSchemaType()
  return values ? findBelow(values, keys.slice(1), isInList) : undefined
}

/** Each type in the schema, with its dotted path. A schema that holds itself is followed as far as `goesOn` says. */
export function* pathsIn(
  schema: Schema,
  goesOn: (path: string) => boolean,
  start = '',
): Generator<[string, PathType]> {
  for (const [name, outer] of Object.entries(typesOf(schema))) {
    const path = start + name
    let type = outer
    while (!type.schema && itemOf(type) && isList(itemOf(type) as PathType)) type = itemOf(type) as PathType
    yield [path, type]
    if (type.schema && goesOn(path)) yield* pathsIn(type.schema, goesOn, `${path}.`)
  }
}

/** A nested object has no schema of its own, so its fields are gathered into the likeness of one. */
export function nestedIn(schema: Schema, path: string): Schema {
  const below = Object.entries(schema.paths).filter(([name]) => name.startsWith(`${path}.`))
  return {
    paths: Object.fromEntries(below.map(([name, type]) => [name.slice(path.length + 1), type])),
    pathType: (name: string) => schema.pathType(`${path}.${name}`),
    virtualpath: () => null,
  } as unknown as Schema
}
