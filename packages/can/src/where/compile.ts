import { readField, UNKNOWN, type Unloaded } from './read-field'
import type { Leaf, Order, Tree } from './tree'
import { comparable, isDate, isDateText, isObject, timeOf, type Fields, type Operand } from './values'

export type Test = (record: Fields, unloaded: Unloaded) => boolean
type ValueTest = (value: unknown) => boolean

/** Closures, not generated code, so that a strict Content-Security-Policy allows it. */
export function compile(tree: Tree): Test {
  if (typeof tree === 'boolean') return () => tree
  if ('of' in tree) {
    const tests = tree.of.map(compile)
    const all = tree.op === 'and'
    return (record, unloaded) => {
      for (const test of tests) if (test(record, unloaded) !== all) return !all
      return all
    }
  }
  const { path } = tree
  const keys = path.includes('.') ? path.split('.') : undefined
  const holds = valueTest(tree)
  return (record, unloaded) => {
    const value = readField(record, path, keys, unloaded)
    return value !== UNKNOWN && holds(value)
  }
}

/** Whether it is one value, so that being unequal to another means something. */
const isSingle = (value: unknown) =>
  isObject(value) ? isDate(value) : value != null && typeof value !== 'function'

export function valueTest(leaf: Leaf): ValueTest {
  if ('values' in leaf) {
    const among = amongTest(leaf.values)
    if (leaf.op === 'in') return (value) => among(comparable(value))
    return (value) => isSingle((value = comparable(value))) && !among(value)
  }
  if (!('value' in leaf)) return leaf.op === 'null' ? (value) => value == null : (value) => value != null
  if (leaf.op !== 'has' && leaf.op !== 'lacks') return orderTest(leaf.op, leaf.value)

  const equals = amongTest([leaf.value])
  if (leaf.op === 'has') return (list) => Array.isArray(list) && list.some((item) => equals(comparable(item)))
  const differs = (item: unknown) => item == null || (isSingle(item) && !equals(item))
  return (list) => Array.isArray(list) && list.every((item) => differs(comparable(item)))
}

function amongTest(values: Operand[]): ValueTest {
  const [first] = values
  if (values.length === 1 && !isObject(first) && !isDateText(first)) return (value) => value === first
  const plain = new Set<unknown>(values)
  const times = new Set(values.filter((value) => isDate(value) || isDateText(value)).map(timeOf))
  return (value) => plain.has(value) || (times.size > 0 && times.has(timeOf(value)))
}

/** Values of different kinds have no order. */
function orderTest(op: Order, bound: Operand): ValueTest {
  const byTime = isDate(bound) || isDateText(bound)
  function rank(value: unknown): number | bigint | string {
    if (byTime) return timeOf(value)
    if (typeof bound === 'string') return typeof value === 'string' ? value : NaN
    return typeof value === 'number' || typeof value === 'bigint' ? value : NaN
  }
  const limit = rank(bound)
  const below = op[0] === 'l'
  const inclusive = op.length === 3
  return (value) => {
    const ranked = rank(comparable(value))
    if (inclusive) return below ? ranked <= limit : ranked >= limit
    return below ? ranked < limit : ranked > limit
  }
}
