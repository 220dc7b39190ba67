import { trusted } from 'mongoose'
import type { Absent } from '../ability/create-ability'
import { kindOf } from '../where/evaluate'
import { checkTextBound } from '../where/text-order'
import type { Leaf, Order } from '../where/tree'
import { isDate, isDateText, type Fields, type Operand } from '../where/values'
import { storedForms } from './stored-forms'

// MongoDB looks inside lists and Mongoose casts '5' to 5, but `can` does neither. So each comparison names
// the type that it is about, and lists are ruled out.

const KINDS = { string: ['string', 'date', 'objectId', 'binData'], number: ['number'], boolean: ['bool'] }
const SINGLE = Object.values(KINDS).flat()
const DATE_TEXT = String.raw`^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$`

/** Marked as trusted, or Mongoose's `sanitizeFilter` would wrap the operators in `$eq`. */
export const on = (path: string, operators: Fields): Fields => ({ [path]: trusted(operators) })

const typed = (path: string, ...types: string[]) => on(path, { $type: types })
const any = (filters: Fields[]) => (filters.length === 1 ? (filters[0] as Fields) : { $or: filters })

export function leafFilter(leaf: Leaf, absent: Absent): Fields {
  const { path } = leaf
  const parents = [...path.matchAll(/\./g)].map(({ index }) => path.slice(0, index))
  const [needed, excluded] = clauses(leaf, parents, absent)
  const ruledOut = [...excluded, ...parents.map((parent) => typed(parent, 'array', ...SINGLE))]
  return ruledOut.length > 0 ? { $and: needed, $nor: ruledOut } : { $and: needed }
}

/** What must all hold, and what must not. */
function clauses(leaf: Leaf, parents: string[], absent: Absent): [Fields[], Fields[]] {
  const { path } = leaf
  const isList = typed(path, 'array')
  if (leaf.op === 'in' || leaf.op === 'notIn') {
    const among = amongFilter(path, leaf.values)
    return leaf.op === 'in'
      ? [[among], [isList]]
      : [[typed(path, ...typesLike(leaf.values))], [among, isList]]
  }
  if (leaf.op === 'null' || leaf.op === 'notNull') {
    if (leaf.op === 'notNull')
      return [[on(path, { $exists: true }), { $or: [isList, { $nor: [typed(path, 'null')] }] }], []]
    const isNull = [...parents, path].map((each) => typed(each, 'null'))
    return [[any(absent === 'null' ? [typed(path, 'null'), on(path, { $exists: false })] : isNull)], [isList]]
  }
  if (leaf.op === 'has') return [[isList, amongFilter(path, leaf.values)], []]
  if (leaf.op === 'lacks') {
    const alike = typesLike(leaf.values)
    const unlike = typed(path, 'object', ...SINGLE.filter((type) => !alike.includes(type)))
    return [[isList], [amongFilter(path, leaf.values), unlike]]
  }
  return [[orderFilter(path, leaf.op, leaf.values[0] as Operand)], [isList]]
}

function typesLike(values: Operand[]): string[] {
  return Object.entries(KINDS).flatMap(([kind, types]) =>
    values.some((value) => kindOf(value) === kind) ? types : [],
  )
}

function amongFilter(path: string, values: Operand[]): Fields {
  const byType = new Map<string, unknown[]>()
  for (const [type, value] of values.flatMap(storedForms)) {
    if (!byType.get(type)?.push(value)) byType.set(type, [value])
  }
  return any([...byType].map(([type, list]) => on(path, { $in: list, $type: type })))
}

function orderFilter(path: string, op: Order, bound: Operand): Fields {
  if (typeof bound === 'string') checkTextBound('mongoFilter', path, bound)
  if (!isDate(bound) && !isDateText(bound)) {
    return on(path, { [`$${op}`]: bound, $type: typeof bound === 'string' ? 'string' : 'number' })
  }
  const asDate = on(path, { [`$${op}`]: new Date(bound), $type: 'date' })
  if (typeof bound !== 'string') return asDate
  // In $expr, since Mongoose refuses $regex on a path that turns out to hold dates.
  const input = { $convert: { input: `$${path}`, to: 'string', onError: '', onNull: '' } }
  return any([
    asDate,
    {
      ...on(path, { [`$${op}`]: bound, $type: 'string' }),
      ...on('$expr', { $regexMatch: { input, regex: DATE_TEXT } }),
    },
  ])
}
