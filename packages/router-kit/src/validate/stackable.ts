import { XError } from '@x/core'
import { isValibot } from '../schemas/valibot'
import { namesOf } from './forms'
import { hasZodMethod, type Schema } from './schema'

const isKnown = (schema: Schema) => hasZodMethod(schema) || (isValibot(schema) && namesOf(schema))

/**
 * Joining schemas takes knowing which fields each names, keeps and drops. Without that, one would silently lose
 * a field that a guard has judged for the other.
 */
export function checkStackable(part: string, schemas: readonly Schema[]): void {
  if (schemas.length < 2 || schemas.every(isKnown)) return
  const message =
    `validate: the ${part} has several schemas, and it cannot tell which fields one of them keeps. ` +
    'Merge them into one schema, or write them all as objects of zod or plain Valibot'
  throw new XError(message, { code: 'UNSUPPORTED_SCHEMA', status: 500 })
}
