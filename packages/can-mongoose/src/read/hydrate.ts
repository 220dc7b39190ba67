import { isPlainObject } from '@x/core/options'
import type { Document } from 'mongoose'
import type { AnyModel } from '../scope'
import { valueAt, type Fields } from '../values'

export type LiveDocument = Document & { _doc: Fields }

/** Mongoose takes over some of the lists and objects that it is given. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf)
  if (!isPlainObject(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copyOf(inner)]))
}

/** A document with just these values. A default would pass for the value of a hidden field, or be saved over it. */
export function hydrateBare(model: AnyModel, record: Fields): LiveDocument {
  const options = { defaults: false } as object
  const document = model.hydrate(copyOf(record), undefined, options) as unknown as LiveDocument
  // The option does not reach every subdocument.
  for (const part of [document, ...document.$getAllSubdocs()] as LiveDocument[]) {
    for (const path of Object.keys(part.schema.paths).filter((each) => part.$isDefault(each))) {
      const keys = path.split('.')
      const last = keys.pop() as string
      const holder = keys.length > 0 ? valueAt(part._doc, keys.join('.')) : part._doc
      if (isPlainObject(holder)) delete holder[last]
      part.unmarkModified(path)
    }
  }
  return document
}

/** A bare document to change. The subdocuments that are added to it get their defaults and their `_id`. */
export function hydrateToChange(model: AnyModel, record: Fields): LiveDocument {
  const document = hydrateBare(model, record)
  for (const part of [document, ...document.$getAllSubdocs()]) {
    // A new subdocument takes this option from its parent.
    delete (part as unknown as { $__: Fields }).$__.defaults
    // A stored value that does not cast is not this write's fault.
    for (const path of Object.keys(part.errors ?? {})) part.$markValid(path)
  }
  return document
}
