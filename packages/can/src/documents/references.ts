import { isObject, isPlainObject, type Fields } from '../values'
import { isDocument, type MongooseDocument } from './document'

/**
 * `populate` drops a reference that it does not find, or that its `match` leaves out. This puts the ids back into the
 * document's `values`: also in embedded lists, and in the documents that were populated.
 */
export function restoreReferences(document: MongooseDocument, values: Fields): void {
  for (const path of Object.keys(document.$__.populated ?? {})) {
    if (document.schema.pathType(path) === 'virtual') continue
    const keys = path.split('.')
    // Populating a map marks it as modified, so there the mark says nothing.
    const isInMap = keys.some((_, index) => isMap(document.get(keys.slice(0, index + 1).join('.'))))
    const ids = document.isModified(path) && !isInMap ? undefined : document.populated(path)
    restored(values, keys, { ids, loaded: document.get(path), isInMap })
  }
}

/** For each list or map on the way, `ids` and `loaded` have a list of the same length. */
interface Population {
  ids: unknown
  loaded: unknown
  isInMap: boolean
}

/** `$*` is every key of a map. */
function restored(value: unknown, keys: string[], population: Population): unknown {
  const [key, ...rest] = keys
  if (key === undefined) return reference(value, population)
  if (!isObject(value)) return value

  if (key === '$*' || (Array.isArray(value) && !/^\d+$/.test(key))) {
    for (const [index, name] of Object.keys(value).entries()) {
      const item = {
        ...population,
        ids: itemOf(population.ids, index),
        loaded: itemOf(population.loaded, index),
      }
      value[name] = restored(value[name], key === '$*' ? rest : keys, item)
    }
  } else value[key] = restored(value[key], rest, population)
  return value
}

/** In a map, Mongoose may put an empty new document in the place of one that it drops. */
function reference(value: unknown, population: Population): unknown {
  const { ids, loaded, isInMap } = population
  if (isMap(loaded)) return restored(value, ['$*'], { ...population, loaded: [...loaded.values()] })
  if (isInMap && Array.isArray(value) && Array.isArray(ids) && value.length >= ids.length)
    return restored(value, ['$*'], population)
  if (!isPlainObject(value) || (isInMap && isDocument(loaded) && loaded.isNew)) return ids ?? value
  if (isDocument(loaded)) restoreReferences(loaded, value)
  return value
}

const isMap = (value: unknown): value is Map<string, unknown> =>
  isObject(value) && value.$isMongooseMap === true
const itemOf = (list: unknown, index: number): unknown => (Array.isArray(list) ? list[index] : undefined)
