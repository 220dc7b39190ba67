import { isObject, type Fields } from '../values'

/** The parts of Mongoose that are read, so that the main entry need not load it. */
export interface MongooseDocument {
  /** `selected` is the query's projection. */
  $__: { selected?: Fields; populated?: Fields; ownerDocument?: unknown }
  schema: Schema
  isNew: boolean
  $clone(): MongooseDocument
  $getAllSubdocs(): MongooseDocument[]
  $isDefault(path: string): boolean
  depopulate(path: string): unknown
  get(path: string): unknown
  isDirectModified(path: string): boolean
  isModified(path: string): boolean
  isSelected(path: string): boolean
  ownerDocument(): MongooseDocument
  populated(path: string): unknown
  set(patch: Fields): unknown
  toObject(options: object): Fields
}

export interface Schema {
  nested: Record<string, boolean | undefined>
  path(path: string): { schema?: Schema; options?: Fields } | undefined
  pathType(path: string): string
  virtualpath(path: string): { setters: unknown[]; options?: Fields } | null
}

export const AS_STORED = {
  getters: false,
  virtuals: false,
  transform: false,
  depopulate: false,
  flattenMaps: true,
}

export function isDocument(value: unknown): value is MongooseDocument {
  return isObject(value) && value.$__ !== undefined && typeof value.isSelected === 'function'
}
