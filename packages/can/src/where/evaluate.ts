import { readField, UNKNOWN, type Unloaded } from './read-field'
import type { Leaf, Order, Tree } from './tree'
import {
  comparable,
  hasFields,
  isDate,
  isDateText,
  isObject,
  timeOf,
  type Fields,
  type Operand,
} from './values'

/** Walks the tree itself. That needs no `eval`, and is quicker than closures, both to make and to run. */
export function evaluate(tree: Tree, record: Fields, unloaded: Unloaded): boolean {
  if (typeof tree === 'boolean') return tree
  if (!('of' in tree)) return leafHolds(tree, record, unloaded)
  const all = tree.op === 'and'
  for (const part of tree.of as Exclude<Tree, boolean>[]) {
    // A leaf is judged here and not by recursion, so that the compiler can inline it.
    if (('of' in part ? evaluate(part, record, unloaded) : leafHolds(part, record, unloaded)) !== all)
      return !all
  }
  return all
}

function leafHolds(leaf: Leaf, record: Fields, unloaded: Unloaded): boolean {
  const value = readField(record, leaf.path, leaf.keys, unloaded)
  return value !== UNKNOWN && holdsFor(leaf, value)
}

export function holdsFor({ op, values }: Leaf, value: unknown): boolean {
  if (value == null) return op === 'null'
  if (op === 'in' || op === 'notIn') return compare(values, value) === (op === 'in')
  if (op === 'null' || op === 'notNull') return op === 'notNull'
  if (op === 'has') return Array.isArray(value) && value.some((item) => compare(values, item))
  if (op === 'lacks') return Array.isArray(value) && value.every((item) => compare(values, item) === false)
  return isInOrder(op, comparable(value), values[0] as Operand)
}

const isTime = (operand: Operand) => isDate(operand) || isDateText(operand)

/** An id and a date are text, as they are in JSON. */
export const kindOf = (value: unknown) =>
  typeof value === 'bigint' ? 'number' : isObject(value) ? 'string' : typeof value

/**
 * Whether it is among the operands. Neither for a list or an object, which is not one value, nor for a value of
 * another kind: a database may cast `'true'` to `true`.
 */
function compare(operands: Operand[], given: unknown): boolean | undefined {
  // Most values have one form only, and text this short is no date.
  const isSimple =
    typeof given === 'string' ? given.length < 10 : typeof given === 'number' || typeof given === 'boolean'
  if (isSimple && typeof given === typeof operands[0]) return operands.includes(given as Operand)

  const value = comparable(given)
  if (operands.includes(value as Operand)) return true
  if (hasFields(value)) return undefined
  const time = timeOf(value)
  if (!isNaN(time) && operands.some((operand) => isTime(operand) && timeOf(operand) === time)) return true
  return value == null || operands.some((operand) => kindOf(operand) === kindOf(value)) ? false : undefined
}

/** Values of different kinds have no order. */
function isInOrder(op: Order, value: unknown, bound: Operand): boolean {
  if (isTime(bound)) return isInOrder(op, timeOf(value), timeOf(bound))
  const alike = !isObject(value) && kindOf(value) === kindOf(bound)
  const given = value as typeof bound
  return (
    alike &&
    (op === 'lt'
      ? given < bound
      : op === 'lte'
        ? given <= bound
        : op === 'gt'
          ? given > bound
          : given >= bound)
  )
}
