import { expected } from '../policy-error'
import { evaluate } from '../where/evaluate'
import type { Unloaded } from '../where/read-field'
import type { Tree } from '../where/tree'
import { isObject, isThenable, type Fields } from '../where/values'

/** A record as the rules see it. Without `values` it stands for every record. */
export interface View {
  values?: Fields
  unloaded?: Unloaded
}

interface MongooseDocument {
  $__: object
  schema: { pathType(path: string): string }
  get(path: string): unknown
  isSelected(path: string): boolean
  toObject(options: object): Fields
}

const AS_STORED = { getters: false, virtuals: false, transform: false, depopulate: false, flattenMaps: true }

export function isDocument(value: unknown): value is MongooseDocument {
  return isObject(value) && value.$__ !== undefined && typeof value.isSelected === 'function'
}

/** A promise or a list has none of the fields, and would pass for a record in which all are null. */
export function isRecord(value: unknown): value is Fields {
  return isObject(value) && !Array.isArray(value) && !isThenable(value)
}

/** A Mongoose document is read as it is stored, so that it gets the answer of its lean twin. */
export function viewOf(record: unknown, unloaded: Unloaded): View {
  if (!isRecord(record)) expected('record', 'one record', record)
  if (!isDocument(record)) return { values: record, unloaded }
  return { values: record.toObject(AS_STORED), unloaded: unloaded ?? ((path) => leftOut(record, path)) }
}

function leftOut(document: MongooseDocument, path: string): boolean {
  for (const { index } of `${path}.`.matchAll(/\./g)) {
    const start = path.slice(0, index)
    if (document.schema.pathType(start) === 'virtual') return true
    const inner = document.get(start)
    if (index < path.length && isDocument(inner) && leftOut(inner, path.slice(index + 1))) return true
  }
  return !document.isSelected(path)
}

export function holds(tree: Tree, { values, unloaded }: View): boolean {
  return values ? evaluate(tree, values, unloaded) : tree === true
}
