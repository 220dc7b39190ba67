import { isDate, isObject, timeOf, type Fields, type Operand } from '../values'
import { keysIn } from './paths'

// The one form of a condition that `can`, Prisma and MongoDB all read. Negation is pushed down to the
// leaves, and only `null` holds for null. So a leaf that cannot tell may say no, and the worst that follows
// is a refusal; and SQL's three-valued logic has no NOT to act on.

export type Order = 'lt' | 'lte' | 'gt' | 'gte'

export interface Leaf {
  op: 'null' | 'notNull' | 'in' | 'notIn' | 'has' | 'lacks' | Order
  path: string
  /** Set for a dotted path. */
  keys: string[] | undefined
  /** One for an order, `has` and `lacks`. For `null` it is empty when the rule does not name null, as in `ne: 'a'`. */
  values: Operand[]
  /** For `notIn` and `lacks`: the `typeof` of all the values, unless one is a time. Nothing is cast within it. */
  type: string | undefined
}

/** A condition on the records behind a field. A to-one relation counts as a list of one, and null as an empty list. */
export interface Hop {
  op: 'some' | 'every'
  path: string
  isList: boolean
  where: Tree
}

export type Tree = boolean | Leaf | Hop | { op: 'and' | 'or'; of: Tree[] }

/** Gives the tree that holds when a record surely passes the rules for an action and a subject, or surely does not. */
export type Unfold = (question: [string, string], holds: boolean) => Tree

const OPPOSITE = { lt: 'gte', lte: 'gt', gt: 'lte', gte: 'lt', has: 'lacks' } as const

type Operands = (Operand | null)[]

/** Joins with `and` when `all` is true, and folds constants, so that only a whole tree can be one. */
export function join(all: boolean, trees: Tree[]): Tree {
  if (trees.length === 1) return trees[0] as Tree
  const of: Tree[] = []
  for (const tree of trees) {
    if (tree === !all) return tree
    if (tree !== all) of.push(tree)
  }
  return of.length > 1 ? { op: all ? 'and' : 'or', of } : (of[0] ?? all)
}

/** The tree that holds when a checked condition does, or when it does not. */
export function toTree(where: Fields, holds: boolean, unfold: Unfold): Tree {
  const trees: Tree[] = []
  for (const key in where) {
    const value = where[key]
    if (key === 'AND') trees.push(join(holds, toTrees(value, holds, unfold)))
    else if (key === 'OR') trees.push(join(!holds, toTrees(value, holds, unfold)))
    else if (key === 'NOT') trees.push(join(holds, toTrees(value, !holds, unfold)))
    else if (key === '$may') trees.push(unfold(value as [string, string], holds))
    else if (!isObject(value) || isDate(value)) trees.push(fromOperator(key, 'eq', value, holds, unfold))
    else for (const operator in value) trees.push(fromOperator(key, operator, value[operator], holds, unfold))
  }
  return join(holds, trees)
}

function toTrees(conditions: unknown, holds: boolean, unfold: Unfold): Tree[] {
  return (conditions as Fields[]).map((where) => toTree(where, holds, unfold))
}

function fromOperator(
  path: string,
  operator: string,
  operand: unknown,
  holds: boolean,
  unfold: Unfold,
): Tree {
  const operands = (Array.isArray(operand) ? operand : [operand]) as Operands
  switch (operator) {
    case '$may':
      return hop(holds, path, false, unfold(operand as [string, string], holds))
    case 'some':
      return hop(holds, path, true, toTree(operand as Fields, holds, unfold))
    case 'every':
      return hop(!holds, path, true, toTree(operand as Fields, holds, unfold))
    case 'none':
      return hop(!holds, path, true, toTree(operand as Fields, !holds, unfold))
    case 'eq':
    case 'in':
      return holds ? oneOf(path, operands) : noneOf(path, operands)
    case 'ne':
    case 'notIn':
      return holds ? noneOf(path, operands) : oneOf(path, operands)
    default: {
      const op = operator as keyof typeof OPPOSITE
      return holds ? leaf(op, path, operands) : orNull(leaf(OPPOSITE[op], path, operands), [])
    }
  }
}

/** No record meets `false`, and all meet `true`, so there the relation need not be looked at. */
function hop(some: boolean, path: string, isList: boolean, where: Tree): Tree {
  return where === !some ? where : { op: some ? 'some' : 'every', path, isList, where }
}

function oneOf(path: string, operands: Operands): Tree {
  if (!operands.includes(null)) return operands.length > 0 && leaf('in', path, operands)
  const values = withoutNull(operands)
  return values.length > 0 ? orNull(leaf('in', path, values), [null]) : leaf('null', path, [null])
}

function noneOf(path: string, operands: Operands): Tree {
  if (!operands.includes(null)) return operands.length === 0 || orNull(leaf('notIn', path, operands), [])
  const values = withoutNull(operands)
  return values.length > 0 ? leaf('notIn', path, values) : leaf('notNull', path, [null])
}

const withoutNull = (operands: Operands) => operands.filter((operand) => operand !== null)

function orNull(main: Leaf, named: null[]): Tree {
  return { op: 'or', of: [main, leaf('null', main.path, named)] }
}

function leaf(op: Leaf['op'], path: string, operands: Operands): Leaf {
  const values = operands as Operand[]
  const keys = keysIn(path)
  return { op, path, keys, values, type: op === 'notIn' || op === 'lacks' ? sharedType(values) : undefined }
}

function sharedType(values: Operand[]): string | undefined {
  const type = typeof values[0]
  return values.every((value) => typeof value === type && isNaN(timeOf(value))) ? type : undefined
}
