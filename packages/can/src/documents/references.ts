import { isPlainObject, type Fields } from '../values'
import { isDocument, type MongooseDocument } from './document'

/**
 * `populate` drops a reference that it does not find, or that its `match` leaves out. This puts the ids back into the
 * document's `values`: also in embedded lists, and in the documents that were populated.
 */
export function restoreReferences(document: MongooseDocument, values: Fields): void {
  for (const path of Object.keys(document.$__.populated ?? {})) {
    if (document.schema.pathType(path) === 'virtual') continue
    const ids = document.isModified(path) ? undefined : document.populated(path)
    restore(values, path.split('.'), ids, document.get(path))
  }
}

/** For each list or map on the way, `ids` and `loaded` have a list of the same length. `$*` is every key of a map. */
function restore(holder: unknown, keys: string[], ids: unknown, loaded: unknown): void {
  const restoreEach = (items: unknown[], path: string[]) =>
    items.forEach((item, index) => restore(item, path, itemOf(ids, index), itemOf(loaded, index)))

  if (Array.isArray(holder)) return restoreEach(holder, keys)
  const [key, ...rest] = keys
  if (key === undefined || !isPlainObject(holder)) return
  if (key === '$*') return restoreEach(Object.values(holder), rest)
  const found = holder[key]
  if (rest.length > 0) restore(found, rest, ids, loaded)
  else if (!isPlainObject(found)) holder[key] = ids ?? found
  else if (isDocument(loaded)) restoreReferences(loaded, found)
}

const itemOf = (list: unknown, index: number): unknown => (Array.isArray(list) ? list[index] : undefined)
