import type { Reach } from '../ability/fields'
import { isPlainObject, simplify, type Fields } from '../where/values'
import type { MongooseDocument, Schema } from './document'

/** To a document, `undefined` unsets a field, and the id of what is populated changes nothing. */
export function asStored(document: MongooseDocument, patch: Fields): Fields {
  const isSameReference = (key: string) =>
    Object.hasOwn(document.$__.populated ?? {}, key) &&
    simplify(document.populated(key)) === simplify(patch[key])
  return Object.fromEntries(
    Object.entries(patch).flatMap(([key, value]) =>
      value != null && isSameReference(key) ? [] : [[key, value ?? null]],
    ),
  )
}

/** The keys of a patch that would change what the document does not show, and that the rules do not permit for that. */
export function hiddenChanges(document: MongooseDocument, patch: Fields, reach: Reach): string[] {
  const projected = Object.keys(document.$__.selected ?? {})
  return Object.keys(patch).filter((key) => {
    if (callsSetter(document.schema, key, patch[key])) return reach(key, true) !== 'all'
    // Replacing a field that was loaded in part erases the rest.
    return projected.some((path) => path.startsWith(`${key}.`)) && reach(key) !== 'all'
  })
}

/** An alias, or any virtual with a setter, writes to fields of other names. */
function callsSetter(schema: Schema, path: string, value: unknown): boolean {
  if (schema.virtualpath(path)?.setters.length) return true
  if (schema.nested[path] === true)
    return partsOf(value).some(([key, part]) => callsSetter(schema, `${path}.${key}`, part))
  const inner = schema.path(path)?.schema
  return inner !== undefined && partsOf(value).some(([key, part]) => callsSetter(inner, key, part))
}

/** The fields of an object, or of each object in a list. */
function partsOf(value: unknown): [string, unknown][] {
  return [value]
    .flat()
    .filter(isPlainObject)
    .flatMap((item) => Object.entries(item))
}
