import type { Fields, Operand } from '../values'
import { differsFromAll, isAmong, isInOrder } from './compare'
import { keysIn } from './paths'
import { isRelatedRecord, readField, UNKNOWN, type Unloaded } from './read-field'
import type { Hop, Leaf, Tree } from './tree'

/** Below a list, records may refer to each other, and the ways to reach one multiply. So each is judged once there. */
type Answers = Map<Hop, Map<unknown, boolean>>

/** Walks the tree itself. That needs no `eval`, and is quicker than closures, both to make and to run. */
export function evaluate(tree: Tree, record: Fields, unloaded: Unloaded, answers?: Answers): boolean {
  if (typeof tree === 'boolean') return tree
  if ('values' in tree) return leafHolds(tree, record, unloaded)
  if ('where' in tree)
    return answers ? hopHoldsOnce(tree, record, unloaded, answers) : hopHolds(tree, record, unloaded)
  const all = tree.op === 'and'
  for (const part of tree.of as Exclude<Tree, boolean>[]) {
    // A leaf is judged here and not by recursion, so that the compiler can inline it.
    if (
      ('values' in part ? leafHolds(part, record, unloaded) : evaluate(part, record, unloaded, answers)) !==
      all
    )
      return !all
  }
  return all
}

/** Nothing when the relation was not loaded, or holds anything but records, such as their ids. */
export function recordsBehind({ path, isList }: Hop, record: Fields): Fields[] | undefined {
  const value = readField(record, path, keysIn(path), undefined)
  if (value === null) return []
  const items = isList ? value : [value]
  if (!Array.isArray(items)) return undefined
  for (const item of items) if (!isRelatedRecord(item)) return undefined
  return items as Fields[]
}

function hopHolds(hop: Hop, record: Fields, unloaded: Unloaded, answers?: Answers): boolean {
  const items = recordsBehind(hop, record)
  if (!items) return false
  if (hop.isList) answers ??= new Map()
  const inside = unloadedIn(hop, unloaded)
  return items[hop.op]((item) => evaluate(hop.where, item, inside, answers))
}

function hopHoldsOnce(hop: Hop, record: Fields, unloaded: Unloaded, answers: Answers): boolean {
  const known = answers.get(hop) ?? new Map<unknown, boolean>()
  answers.set(hop, known)
  if (!known.has(record)) known.set(record, hopHolds(hop, record, unloaded, answers))
  return known.get(record) as boolean
}

export function unloadedIn(hop: Hop, unloaded: Unloaded): Unloaded {
  return unloaded && ((path) => unloaded(`${hop.path}.${path}`))
}

function leafHolds(leaf: Leaf, record: Fields, unloaded: Unloaded): boolean {
  const value = readField(record, leaf.path, leaf.keys, unloaded)
  return value !== UNKNOWN && holdsFor(leaf, value)
}

export function holdsFor(leaf: Leaf, value: unknown): boolean {
  if (value == null) return leaf.op === 'null'
  switch (leaf.op) {
    case 'in':
      return isAmong(leaf.values, value)
    case 'notIn':
      return differsFromAll(leaf, value)
    case 'null':
      return false
    case 'notNull':
      return true
    case 'has':
      return Array.isArray(value) && value.some((item) => isAmong(leaf.values, item))
    case 'lacks':
      return Array.isArray(value) && value.every((item) => item == null || differsFromAll(leaf, item))
    default:
      return isInOrder(leaf.op, value, leaf.values[0] as Operand)
  }
}
