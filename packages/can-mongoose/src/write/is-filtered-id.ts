import { equalValues, type Filter } from '../query/parse-filter'
import { castFor } from '../schema/relation'
import type { AnyModel } from '../scope'
import { distinct } from '../values'

/** Whether each match has this `_id`. The filter alone says so, since the stored one may be hidden. */
export function isFilteredId(model: AnyModel, filter: Filter, id: unknown): boolean {
  if ('of' in filter) return filter.op === '$and' && filter.of.some((each) => isFilteredId(model, each, id))
  if (filter.path !== '_id' || filter.isNegated) return false
  const ids = equalValues(filter)
  if (ids?.length !== 1 || ids[0] == null) return false
  const both = [ids[0], id].flatMap((each) => castFor(model, '_id', [each]))
  return both.length === 2 && distinct(both).length === 1
}
