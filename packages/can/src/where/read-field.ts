import { hasFields, isObject, isThenable, isUnmarked, type Fields } from '../values'

/** Stands for a value that the record does not show. No leaf holds for it. */
export const UNKNOWN = Symbol()

/** Whether a field that reads as `undefined` was left out of the record, and so is not null. */
export type Unloaded = ((path: string) => boolean) | undefined

/** Not a list, the bare id or the promise of a relation that was not loaded, or a DBRef, which keeps its fields elsewhere. */
export function isRelatedRecord(value: unknown): value is Fields {
  if (!isObject(value) || Array.isArray(value)) return false
  return isUnmarked(value) || (hasFields(value) && !isThenable(value) && value._bsontype !== 'DBRef')
}

export function readField(
  record: Fields,
  path: string,
  keys: string[] | undefined,
  unloaded: Unloaded,
): unknown {
  let value: unknown = record
  if (!keys) value = record[path]
  else {
    for (const key of keys) {
      if (value == null) break
      if (!isRelatedRecord(value)) return UNKNOWN
      value = value[key]
    }
  }
  return value === undefined && unloaded?.(path) ? UNKNOWN : value
}
