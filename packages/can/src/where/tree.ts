import { isPlainObject, type Fields, type Operand } from './values'

// The one form of a condition that closures, Prisma and MongoDB all read. Negation is pushed down to the
// leaves, and only `null` holds for null. So a leaf that cannot tell may say no, and the worst that follows
// is a refusal; and SQL's three-valued logic has no NOT to act on.

export type Order = 'lt' | 'lte' | 'gt' | 'gte'

export type Leaf =
  /** `implied` when the rule does not mention null, as in `ne: 'a'`. */
  | { op: 'null' | 'notNull'; path: string; implied?: boolean }
  | { op: 'in' | 'notIn'; path: string; values: Operand[] }
  | { op: Order | 'has' | 'lacks'; path: string; value: Operand }

export type Tree = boolean | Leaf | { op: 'and' | 'or'; of: Tree[] }

const OPPOSITE = { lt: 'gte', lte: 'gt', gt: 'lte', gte: 'lt', has: 'lacks' } as const

/** Joins with `and` when `all` is true, and folds constants, so that only a whole tree can be one. */
export function join(all: boolean, trees: Tree[]): Tree {
  if (trees.includes(!all)) return !all
  const of = trees.filter((tree) => tree !== all)
  return of.length > 1 ? { op: all ? 'and' : 'or', of } : (of[0] ?? all)
}

/** The tree that holds when a checked condition does, or when it does not. */
export function toTree(where: Fields, holds: boolean): Tree {
  const trees: Tree[] = []
  for (const key of Object.keys(where)) {
    const value = where[key]
    if (key === 'AND' || key === 'OR' || key === 'NOT') {
      const parts = (value as Fields[]).map((each) => toTree(each, holds !== (key === 'NOT')))
      trees.push(join(holds !== (key === 'OR'), parts))
    } else if (!isPlainObject(value)) trees.push(toLeaves(key, 'eq', value, holds))
    else
      for (const operator of Object.keys(value)) trees.push(toLeaves(key, operator, value[operator], holds))
  }
  return join(holds, trees)
}

function toLeaves(path: string, operator: string, operand: unknown, holds: boolean): Tree {
  const orNull = (leaf: Leaf, implied: boolean): Tree => ({
    op: 'or',
    of: [leaf, { op: 'null', path, implied }],
  })
  if (operator in OPPOSITE) {
    const op = operator as keyof typeof OPPOSITE
    const value = operand as Operand
    return holds ? { op, path, value } : orNull({ op: OPPOSITE[op], path, value }, true)
  }

  const given = (Array.isArray(operand) ? operand : [operand]) as (Operand | null)[]
  const values = given.filter((value) => value !== null)
  const withNull = values.length < given.length
  const among = holds === (operator === 'eq' || operator === 'in')
  if (values.length === 0) return withNull ? { op: among ? 'null' : 'notNull', path } : !among
  const leaf: Leaf = { op: among ? 'in' : 'notIn', path, values }
  return among === withNull ? orNull(leaf, !withNull) : leaf
}
