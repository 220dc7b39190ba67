import fc from 'fast-check'
import { abilityOf } from './abilities'

const DATES = [0, 1, 1e12, 2e12].map((time) => new Date(time))
const IDS = ['a', 'b', 'c'].map((digit) => digit.repeat(24))
const STATUSES = ['draft', 'Draft', '', '%', "o'k", '$ne']

/** For each path: the values that rules compare it with, and whether it has an order. */
const PATHS = {
  id: [[1, 2, 30, 2.5], true],
  title: [['a', 'B', 'b']],
  status: [[...STATUSES, null]],
  views: [[-1, 0, 1, 2, 1.5, -0.5, null], true],
  score: [[0, 1, 1.5, 2.25, null], true],
  open: [[true, false, null]],
  at: [[...DATES, DATES[2].toJSON(), null], true],
  ref: [[...IDS, null]],
  'team.name': [['red', 'blue']],
  'team.level': [[0, 1, 2, null], true],
}
export const NULLABLE = ['status', 'views', 'score', 'open', 'at', 'ref', 'team', 'team.level']

export const TEAMS = [
  { id: 1, name: 'red', level: 1 },
  { id: 2, name: 'blue', level: null },
  { id: 3, name: 'red', level: 2 },
]

function condition([path, [values, ordered]]) {
  const value = fc.constantFrom(...values)
  const list = fc.array(value, { maxLength: 3 })
  const bound = fc.constantFrom(...values.filter((each) => each !== null))
  const operands = {
    eq: value,
    ne: value,
    in: list,
    notIn: list,
    ...(ordered && { lt: bound, lte: bound, gt: bound, gte: bound }),
  }
  const operator = fc.oneof(
    ...Object.entries(operands).map(([name, operand]) => operand.map((each) => [name, each])),
  )
  return fc
    .oneof(value, fc.array(operator, { minLength: 1, maxLength: 2 }).map(Object.fromEntries))
    .map((each) => [path, each])
}

/** Lists of rules. `lists` adds `has`, which SQLite lacks. */
export function rules({ lists }) {
  const conditions = [
    ...Object.entries(PATHS).map(condition),
    fc.constantFrom(['team', null], ['team', { ne: null }]),
    ...(lists ? [fc.constantFrom('x', 'y').map((has) => ['tags', { has }])] : []),
  ]
  const { where } = fc.letrec((tie) => {
    const some = fc.array(tie('where'), { maxLength: 3 })
    const joined = fc.oneof(
      fc.tuple(fc.constantFrom('AND', 'OR', 'NOT'), some),
      fc.tuple(fc.constant('NOT'), tie('where')),
    )
    const entry = fc.oneof(
      { maxDepth: 3, depthIdentifier: 'where' },
      fc.oneof(...conditions),
      fc.oneof(...conditions),
      joined,
    )
    return {
      where: fc
        .oneof({ weight: 15, arbitrary: fc.array(entry, { minLength: 1, maxLength: 2 }) }, fc.constant([]))
        .map(Object.fromEntries),
    }
  })
  const rule = (effect) => where.map((each) => ({ effect, where: each }))
  return fc
    .tuple(fc.array(rule('allow'), { minLength: 1, maxLength: 3 }), fc.array(rule('deny'), { maxLength: 2 }))
    .map((both) => both.flat())
}

export const abilityFrom = (list, options?) =>
  abilityOf(
    (builder) => list.forEach(({ effect, where }) => builder[effect]('read', 'post', { where })),
    options,
  )

/** Records in which each nullable field may hold a value, be null, or be absent. */
export function records(count) {
  const maybe = (...values) => fc.constantFrom(...values, null)
  const record = fc.record(
    {
      title: fc.constantFrom('a', 'B', 'b'),
      status: maybe(...STATUSES),
      views: maybe(-1, 0, 1, 2),
      score: maybe(0, 1, 1.5, 2, 2.25),
      open: maybe(true, false),
      at: maybe(...DATES),
      ref: maybe(...IDS),
      team: maybe(...TEAMS),
      tags: fc.subarray(['x', 'y']),
    },
    { requiredKeys: ['title'], noNullPrototype: true },
  )
  return fc.sample(record, count).map((fields, index) => ({ id: index + 1, ...fields }))
}

/** `POLICIES=10000 npm test -- filters` runs more. */
export const numRuns = Number(process.env.POLICIES ?? 200)
