import type { Target } from '../patch/changes'
import { isObject, isPlainObject, type Fields } from '../values'
import type { Unloaded } from '../where/read-field'
import { AS_STORED, isDocument, type MongooseDocument, type Schema } from './document'
import { traitsOf } from './document-traits'
import { restoreReferences } from './references'

/** A Mongoose document is read as it is stored, so that it gets the answer of its lean twin. */
export function documentView(document: MongooseDocument, unloaded: Unloaded): Target {
  const values = document.toObject(AS_STORED)
  restoreReferences(document, values)
  // A projection such as `$slice` gives only some items of a list.
  const cut = Object.entries(document.$__.selected ?? {}).flatMap(([path, how]) =>
    isObject(how) ? path : [],
  )
  for (const path of cut) unset(values, path)

  const view = {
    values,
    unloaded: unloaded ?? ((path: string) => cut.includes(path) || leftOut(document, path)),
  }
  return { ...view, document: traitsOf(document, view) }
}

function unset(values: Fields, path: string): void {
  const keys = path.split('.')
  const last = keys.pop() as string
  const holder = keys.reduce<unknown>((outer, key) => isPlainObject(outer) && outer[key], values)
  if (isPlainObject(holder)) holder[last] = undefined
}

function leftOut(document: MongooseDocument, path: string): boolean {
  for (const { index } of `${path}.`.matchAll(/\./g)) {
    const start = path.slice(0, index)
    if (document.schema.pathType(start) === 'virtual') return true
    if (index === path.length) break
    const inner = document.get(start)
    // What was populated lean does not tell what it lacks.
    if (isDocument(inner) ? leftOut(inner, path.slice(index + 1)) : inner && document.populated(start))
      return true
  }
  return !document.isSelected(path) || isVirtualInside(document.schema, path)
}

/** Whether the path leads to a virtual of a subdocument, also of one in a list. */
function isVirtualInside(schema: Schema, path: string): boolean {
  return [...`${path}.`.matchAll(/\./g)].some(({ index }) => {
    const [start, rest] = [path.slice(0, index), path.slice(index + 1)]
    const inner = schema.path(start)?.schema
    return schema.pathType(start) === 'virtual' || (inner !== undefined && isVirtualInside(inner, rest))
  })
}
