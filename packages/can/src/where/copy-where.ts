import { checkObject, expected, PolicyError } from '../policy-error'
import { checkPath } from './paths'
import { isDate, isPlainObject, simplify, type Fields, type Operand } from './values'

const MAX_DEPTH = 32
const OPERATORS = ['eq', 'ne', 'in', 'notIn', 'lt', 'lte', 'gt', 'gte', 'has']

/** Sees each value before it is checked. */
export type Revive = (value: unknown) => unknown

/** Checks a condition, and copies it so that no later change to the original reaches the rule. */
export function copyWhere(where: unknown, place: string, revive: Revive, depth = 0): Fields {
  if (depth > MAX_DEPTH) throw new PolicyError(place, 'nested too deep')
  const copy = { ...checkObject(where, place) }
  for (const key of Object.keys(copy)) {
    const value = copy[key]
    const at = `${place}.${key}`
    if (key === 'AND' || key === 'OR' || key === 'NOT') {
      // A lone object under OR could mean all of its keys, or any.
      const list = key === 'OR' || Array.isArray(value) ? value : [value]
      copy[key] = copyList(list, at, (each, item) => copyWhere(each, item, revive, depth + 1))
    } else copy[checkPath(key, place)] = copyCondition(revive(value), at, revive)
  }
  return copy
}

export function copyList<Item>(
  list: unknown,
  place: string,
  copy: (item: unknown, place: string) => Item,
): Item[] {
  if (!Array.isArray(list)) expected(place, 'a list', list)
  // Spread, so that a hole is checked as `undefined`.
  return [...(list as unknown[])].map((item, index) => copy(item, `${place}[${index}]`))
}

function copyCondition(condition: unknown, place: string, revive: Revive): unknown {
  if (!isPlainObject(condition)) return copyValue(condition, place)
  const copy = { ...checkObject(condition, place, OPERATORS) }
  const operators = Object.keys(copy)
  if (operators.length === 0) expected(place, 'an operator', condition)
  const operand = (value: unknown, at: string) => copyValue(revive(value), at)
  for (const operator of operators) {
    const given = copy[operator]
    const at = `${place}.${operator}`
    const isOrder = /^[lg]/.test(operator)
    if (given === null ? isOrder || operator === 'has' : isOrder && typeof given === 'boolean')
      expected(at, 'another value', given)
    copy[operator] =
      operator === 'in' || operator === 'notIn' ? copyList(given, at, operand) : operand(given, at)
  }
  return copy
}

function copyValue(given: unknown, place: string): Operand | null {
  const value = simplify(given)
  const type = typeof value
  if (type === 'string' || type === 'boolean' || type === 'bigint' || value === null)
    return value as Operand | null
  if (Number.isFinite(value)) return value as number
  return isDate(value) && Number.isFinite(value.getTime())
    ? new Date(value)
    : expected(place, 'a plain value', given)
}
