import { isDocument } from '../documents/document'
import { documentView } from '../documents/document-view'
import { expected } from '../policy-error'
import { evaluate } from '../where/evaluate'
import type { Unloaded } from '../where/read-field'
import type { Tree } from '../where/tree'
import { isObject, isThenable, type Fields } from '../where/values'
import type { Reach } from './fields'

/** A record as the rules see it. Without `values` it stands for every record. */
export interface View {
  values?: Fields
  unloaded?: Unloaded
  /** For a record that does more with a patch than replace fields, as a Mongoose document does. */
  asStored?: (patch: Fields) => Fields
  hiddenChanges?: (patch: Fields, reach: Reach) => string[]
}

/** A promise or a list has none of the fields, and would pass for a record in which all are null. */
export function isRecord(value: unknown): value is Fields {
  return isObject(value) && !Array.isArray(value) && !isThenable(value)
}

export function viewOf(record: unknown, unloaded: Unloaded): View {
  if (!isRecord(record)) expected('record', 'one record', record)
  return isDocument(record) ? documentView(record, unloaded) : { values: record, unloaded }
}

export function holds(tree: Tree, { values, unloaded }: View): boolean {
  return values ? evaluate(tree, values, unloaded) : tree === true
}
