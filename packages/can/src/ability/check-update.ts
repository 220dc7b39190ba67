import { checkObject } from '../policy-error'
import type { UpdateCheck } from '../types/ability'
import { isName } from '../where/paths'
import { readField } from '../where/read-field'
import { hasFields, isDate, isPlainObject, simplify, timeOf, type Fields } from '../where/values'
import { reachOf, type Reach } from './fields'
import type { Verdict } from './verdict'
import { holds, type View } from './view'

const keysOf = (was: unknown, is: unknown) => Object.keys({ ...(was as Fields), ...(is as Fields) })

/** Prisma reads these keys as writes to a relation, which reach other records and get around rules on a foreign key. */
const NESTED_WRITE = /^(set|(dis)?connect|create|update|upsert|delete)(Many|OrCreate)?$/

/** Prisma refuses any other key beside them, so an object that has one is data. */
function isNestedWrite(value: unknown): boolean {
  const keys = isPlainObject(value) ? Object.keys(value) : []
  return keys.length > 0 && keys.every((key) => NESTED_WRITE.test(key))
}

/** Each key of the patch replaces its field. A key that is no field's name, such as `$set` or `a.b`, is denied. */
export function checkUpdate(verdict: Verdict, before: View, given: unknown): UpdateCheck {
  const plain = checkObject(given, 'patch')
  const patch = before.asStored?.(plain) ?? plain
  const record = before.values as Fields
  // No copy, since the record may keep its fields behind getters.
  const values = new Proxy({}, { get: (_, key: string) => (patch[key] === undefined ? record : patch)[key] })
  const views = [before, { ...before, values }]

  function denied(reach: Reach, path: string, was: unknown, is: unknown): string[] {
    const extent = reach(path, isNestedWrite(is))
    if (extent === 'all' || isSame(was, is)) return []
    const parts = [was, is].every((value) => value == null || isPlainObject(value)) ? keysOf(was, is) : []
    if (extent === 'none' || parts.length === 0) return [path]
    return parts.flatMap((key) =>
      denied(reach, `${path}.${key}`, (was as Fields | null)?.[key], (is as Fields | null)?.[key]),
    )
  }

  // The fields that are at fault now are named alone, since they may be why all would be afterwards.
  let deniedFields: string[] = []
  for (const view of views) {
    const reach = reachOf(verdict, view)
    deniedFields = Object.entries(patch).flatMap(([key, value]) => {
      if (value === undefined) return []
      return isName(key) ? denied(reach, key, readField(record, key, undefined, before.unloaded), value) : key
    })
    if (deniedFields.length === 0) deniedFields = before.hiddenChanges?.(patch, reach) ?? []
    if (deniedFields.length > 0) break
  }
  return {
    allowed: deniedFields.length === 0 && views.every((view) => holds(verdict.tree, view)),
    deniedFields,
  }
}

/** Goes no deeper than the record does, however deep the patch is. */
function isSame(was: unknown, is: unknown): boolean {
  if (isDate(was) || isDate(is)) return timeOf(was) === timeOf(is)
  if (!hasFields(was) || !hasFields(is)) return (simplify(was) ?? null) === (simplify(is) ?? null)
  const alike =
    [was, is].every(Array.isArray(was) ? Array.isArray : isPlainObject) && was.length === is.length
  return alike && keysOf(was, is).every((key) => isSame(was[key], is[key]))
}
