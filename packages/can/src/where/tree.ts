import { isDate, isObject, type Fields, type Operand } from './values'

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
}

export type Tree = boolean | Leaf | { op: 'and' | 'or'; of: Tree[] }

const OPPOSITE: Record<string, Leaf['op']> = { lt: 'gte', lte: 'gt', gt: 'lte', gte: 'lt', has: 'lacks' }

/** Joins with `and` when `all` is true, and folds constants, so that only a whole tree can be one. */
export function join(all: boolean, trees: Tree[]): Tree {
  const of: Tree[] = []
  for (const tree of trees) {
    if (tree === !all) return tree
    if (tree !== all) of.push(tree)
  }
  return of.length > 1 ? { op: all ? 'and' : 'or', of } : (of[0] ?? all)
}

/** The tree that holds when a checked condition does, or when it does not. */
export function toTree(where: Fields, holds: boolean): Tree {
  const trees: Tree[] = []
  for (const key in where) {
    const value = where[key]
    if (key === 'AND' || key === 'OR' || key === 'NOT') {
      const parts = (value as Fields[]).map((each) => toTree(each, holds !== (key === 'NOT')))
      trees.push(join(holds !== (key === 'OR'), parts))
    } else if (!isObject(value) || isDate(value)) trees.push(toLeaves(key, 'eq', value, holds))
    else for (const operator in value) trees.push(toLeaves(key, operator, value[operator], holds))
  }
  return join(holds, trees)
}

function toLeaves(path: string, operator: string, operand: unknown, holds: boolean): Tree {
  const keys = path.includes('.') ? path.split('.') : undefined
  const leaf = (op: Leaf['op'], values: unknown[]) => ({ op, path, keys, values }) as Leaf
  if (operator === 'eq' && holds && operand !== null) return leaf('in', [operand])
  const given = Array.isArray(operand) ? operand : [operand]
  const withNull = given.includes(null)
  const values = withNull ? given.filter((value) => value !== null) : given
  const named = withNull ? [null] : []

  const isEquality = operator === 'eq' || operator === 'in'
  const opposite = isEquality || operator === 'ne' || operator === 'notIn' ? undefined : OPPOSITE[operator]
  const positive = opposite ? holds : holds === isEquality
  if (values.length === 0) return withNull ? leaf(positive ? 'null' : 'notNull', named) : !positive
  const main = leaf(positive ? (opposite ? (operator as Order) : 'in') : (opposite ?? 'notIn'), values)
  return positive === withNull ? { op: 'or', of: [main, leaf('null', named)] } : main
}
