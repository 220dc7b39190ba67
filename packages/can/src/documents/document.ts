import { isObject, type Fields } from '../where/values'

/** The parts of Mongoose that are read, so that the main entry need not load it. */
export interface MongooseDocument {
  /** `selected` is the query's projection. */
  $__: { selected?: Fields; populated?: Fields }
  schema: Schema
  get(path: string): unknown
  isModified(path: string): boolean
  isSelected(path: string): boolean
  populated(path: string): unknown
  toObject(options: object): Fields
}

export interface Schema {
  nested: Record<string, boolean | undefined>
  path(path: string): { schema?: Schema } | undefined
  pathType(path: string): string
  virtualpath(path: string): { setters: unknown[] } | null
}

export function isDocument(value: unknown): value is MongooseDocument {
  return isObject(value) && value.$__ !== undefined && typeof value.isSelected === 'function'
}
