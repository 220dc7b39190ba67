import { isPlainObject } from '@x/core/options'

export type Fields = Record<string, unknown>

/** What parsers make. A Buffer, a Date or a file is somebody's object, and is left alone. */
export const isFields: (value: unknown) => value is Fields = isPlainObject

export function isContainer(value: unknown): value is Fields | unknown[] {
  return Array.isArray(value) || isFields(value)
}

/** Past its `arrayLimit`, `qs` gives a repeated key's values as an object with the keys 0, 1, 2… */
export function asList(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[]
  if (!isFields(value) || !Object.hasOwn(value, 0)) return undefined
  return Object.keys(value).every((key, index) => key === String(index)) ? Object.values(value) : undefined
}
