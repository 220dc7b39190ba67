import { Schema } from 'mongoose'
import { asStored } from '../values'
import { isList, itemOf, typesOf, type PathType } from './locate'

/** Stands for a default that cannot be known without the document. */
export const IN_DOUBT = Symbol()

let wrappers: string[] | undefined

/** Mongoose wraps a list's default, and the `{}` of a Mixed, in functions that only their text tells from others. */
function isWrapper(value: unknown): boolean {
  wrappers ??= Object.values(
    typesOf(
      new Schema(
        { values: [String], records: [{ a: String }], any: { type: Object, default: {} } },
        { _id: false },
      ),
    ),
  ).map(({ defaultValue }) => String(defaultValue))
  return wrappers.includes(String(value))
}

/** The default as the schema gives it, or nothing. No function of the application's is called. */
export function defaultOf(type: PathType): unknown {
  const { defaultValue, options } = type
  if (typeof defaultValue !== 'function') return defaultValue
  if (defaultValue === Array) return []
  const wrapsFunction = isList(type) && typeof options.default === 'function'
  return isWrapper(defaultValue) && !wrapsFunction ? (defaultValue as () => unknown)() : IN_DOUBT
}

/** Mongoose runs setters on a default, and one of the application's may read the document. */
export function hasOwnSetter({ setters, options }: PathType): boolean {
  const builtIn = ['lowercase', 'uppercase', 'trim'].filter((name) => options[name])
  return setters.filter(({ name }) => name !== 'immutableSetter').length > builtIn.length
}

/** What a default becomes in a document. A subdocument or a map is not worked out as a whole. */
export function castDefault(type: PathType, value: unknown): unknown {
  if (hasOwnSetter(type) || type.instance === 'Map') return IN_DOUBT
  if (isList(type) && Array.isArray(value)) {
    const item = itemOf(type)
    const items = value.map((each) => (item && !type.schema ? castDefault(item, each) : IN_DOUBT))
    return items.includes(IN_DOUBT) ? IN_DOUBT : items
  }
  if (isList(type) || type.schema) return IN_DOUBT
  try {
    return asStored({ value: type.applySetters(value) }).value
  } catch {
    return IN_DOUBT
  }
}
