import { unsupported } from '@x/can/internal'
import { isPlainObject, show } from '@x/core/options'
import { locate } from '../schema/locate'
import type { AnyModel } from '../scope'
import type { Fields } from '../values'
import { checkOperands } from './check-operands'
import { checkStorable } from './check-storable'

/** A condition on one field, cast as Mongoose casts it. */
export interface Condition {
  path: string
  value: unknown
  isNegated?: boolean
  /** The viewer knows the value already, from a reference that they can read. */
  isKnown?: boolean
}

/** The caller's filter, with each `$nor` pushed down to the conditions. */
export type Filter = Condition | { op: '$and' | '$or'; of: Filter[] }

const MAX_DEPTH = 20
const JOINS = ['$and', '$or', '$nor']
const COMPARISONS = ['$eq', '$ne', '$in', '$nin', '$gt', '$gte', '$lt', '$lte']
const OTHERS = ['$exists', '$type', '$regex', '$options', '$size', '$all', '$elemMatch', '$not']
const OPERATORS = new Set([...JOINS, ...COMPARISONS, ...OTHERS])

/** The values of a condition that is an equality or an `$in`. */
export function equalValues({ value }: Condition): unknown[] | undefined {
  const values = isPlainObject(value) ? (value.$in ?? [value.$eq]) : [value]
  return Array.isArray(values) && !values.includes(undefined) ? values : undefined
}

export function parseFilter(model: AnyModel, filter: unknown): Filter {
  checkStorable(filter)
  return parse(model, copyOf(filter, 0), false)
}

function parse(model: AnyModel, filter: unknown, isNegated: boolean): Filter {
  if (!isPlainObject(filter)) throw unsupported(`A filter must be an object, but got ${show(filter)}`)
  const of = Object.entries(filter).map(([key, value]): Filter => {
    if (!JOINS.includes(key)) return { path: key, value: cast(model, key, value), isNegated }
    if (!Array.isArray(value) || value.length === 0) throw unsupported(`${key} takes a list of filters`)
    const negates = isNegated !== (key === '$nor')
    const op = (key === '$and') !== negates ? '$and' : '$or'
    return { op, of: value.map((each) => parse(model, each, negates)) }
  })
  return { op: isNegated ? '$or' : '$and', of }
}

function cast(model: AnyModel, path: string, value: unknown): unknown {
  const { type } = locate(model.schema, path)
  const condition = { [path]: value }
  if (model.db.get('sanitizeFilter') ?? model.base.get('sanitizeFilter')) model.base.sanitizeFilter(condition)
  const query = model.find().setOptions({ strictQuery: false })
  try {
    const result = query.cast(model, condition) as Fields
    if (result[path] !== undefined) return result[path]
  } catch (error) {
    // Mongoose throws plain errors for an operator that does not fit the field's type.
    if ((error as Error).name === 'CastError' && type?.instance !== 'Map') throw error
  }
  throw unsupported(`The condition on ${path} is not understood. Check that it fits the type of the field`)
}

/** Casting changes its input. The copy keeps the symbol by which `mongoose.trusted` marks an object. */
function copyOf(value: unknown, depth: number): unknown {
  if (depth > MAX_DEPTH) throw unsupported(`A filter may be ${MAX_DEPTH} levels deep`)
  if (value === undefined || typeof value === 'function' || value instanceof Map)
    throw unsupported(`A filter cannot hold ${show(value)}`)
  checkOperands(value)
  if (Array.isArray(value)) return Array.from(value, (item) => copyOf(item, depth + 1))
  if (!isPlainObject(value)) return value
  const entries = Object.entries(value).map(([key, inner]): [string, unknown] => {
    if (key.startsWith('$') && !OPERATORS.has(key))
      throw unsupported(`${show(key)} is not supported in a filter`)
    return [key, copyOf(inner, depth + 1)]
  })
  return { ...value, ...Object.fromEntries(entries) }
}
