import { equalValues, type Condition, type Filter } from '../query/parse-filter'
import type { Candidates } from '../rules/resolver'
import { locate } from '../schema/locate'
import { load, type AnyModel, type Scope } from '../scope'
import { valuesAt, type Fields } from '../values'

/**
 * What the caller's own filter tells of the references in the documents that it can match. An equality on a
 * reference names its values. One on a unique field names the documents, which are read for theirs.
 */
export function narrowing(scope: Scope, model: AnyModel, filter: Filter): Candidates {
  const equalities = new Map(neededIn(filter).flatMap(equalityOf))
  const unique = [...equalities].find(
    ([path]) => path === '_id' || locate(model.schema, path).type?.options.unique,
  )
  let records: Fields[] | undefined

  return async (path, isSingle) => {
    if (isSingle && equalities.has(path)) return equalities.get(path)
    if (!unique) return undefined
    records ??= await load(scope, model, { [unique[0]]: { $in: unique[1] } })
    return valuesAt(records, path)
  }
}

function neededIn(filter: Filter): Condition[] {
  if ('of' in filter) return filter.op === '$and' || filter.of.length === 1 ? filter.of.flatMap(neededIn) : []
  return filter.isNegated ? [] : [filter]
}

function equalityOf(condition: Condition): [string, unknown[]][] {
  const values = equalValues(condition)
  return values?.every(isExact) ? [[condition.path, values]] : []
}

/** Null also matches a missing field, and a pattern matches more than itself. */
const isExact = (value: unknown) =>
  typeof value === 'string' ||
  typeof value === 'number' ||
  ['ObjectId', 'Binary'].includes((value as { _bsontype?: string } | null)?._bsontype ?? '') ||
  Buffer.isBuffer(value)
