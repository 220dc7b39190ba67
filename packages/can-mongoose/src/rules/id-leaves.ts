import type { Hop, Leaf, Tree } from '@x/can/internal'

const leafOn = (path: string) => ({ path, keys: path.includes('.') ? path.split('.') : undefined })

export const leafOf = (op: Leaf['op'], path: string, values: string[] = []): Leaf => ({
  op,
  ...leafOn(path),
  values,
  type: undefined,
})

/** Holds when null is stored at the path or on the way to it, and not when the field is missing. */
export const storedNull = (path: string): Hop => ({ op: 'every', path, isList: false, where: false })

export const isStoredNull = (condition: Leaf | Hop) =>
  condition.op === 'every' && !condition.isList && condition.where === false

/** Holds when the field is one of the ids, or is a list that has one. */
export function oneOfIds(path: string, isList: boolean, ids: unknown[]): Tree {
  const values = [...new Set(ids.flatMap(operandOf))]
  return values.length > 0 && { op: isList ? 'has' : 'in', ...leafOn(path), values, type: undefined }
}

/** A rule keeps an id as its text. One of another kind, such as an object, meets no condition. */
function operandOf(id: unknown): (string | number)[] {
  if (typeof id === 'string' || typeof id === 'number') return [id]
  const { toHexString } = id as { toHexString?: () => string }
  return typeof toHexString === 'function' ? [toHexString.call(id)] : []
}

/** The same condition, on another path. */
export const moved = (condition: Leaf | Hop, path: string): Tree =>
  'where' in condition ? { ...condition, path } : { ...condition, ...leafOn(path) }

/** When the condition holds although the reference is null. */
export function withoutRecord(condition: Leaf | Hop, path: string): Tree {
  if (condition.op === 'every') return storedNull(path)
  return condition.op === 'null' && moved(condition, path)
}
