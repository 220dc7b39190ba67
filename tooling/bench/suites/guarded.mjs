import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { guardPrisma } from '@x/can-prisma'
import { duration, median, nanoseconds, ratio, report } from '../measure.mjs'
import { connect, withPostgres } from '../postgres.mjs'
import { fill, page, PAGE, policy, sizes, taskFor, VIEWER } from '../tracker.mjs'

const { schema } = createRequire(import.meta.url)('../generated/can.js')

/** Each has the guarded call and the same by hand, for a task of the viewer's. */
function workOn(prisma, db) {
  const mine = { project: { shares: { some: { userId: VIEWER } } } }
  const updating = (data) => [
    (id) => db().task.update({ where: { id }, data }),
    (id) => prisma.task.update({ where: { id, ...mine, stage: { not: 'done' } }, data }),
  ]
  return {
    'A page of 50, with their comments': [
      (id) => db().task.findMany(page(id, { comments: true })),
      (id) => prisma.task.findMany(page(id, { comments: { where: { hidden: false } } }, mine)),
    ],
    'A page of 50, with their projects': [
      (id) => db().task.findMany(page(id, { project: true })),
      (id) => prisma.task.findMany(page(id, { project: true }, mine)),
    ],
    'An update of a field that no rule reads': updating({ title: 'Changed' }),
    'An update of a field that a rule reads': updating({ stage: 'started' }),
  }
}

async function measure(createDatabase, [shared, tasks], turns) {
  const prisma = connect(await fill(createDatabase, [shared, tasks]))
  const guarded = guardPrisma(prisma, schema)

  const rows = []
  // As in a request, each call makes its ability and its client.
  for (const [name, both] of Object.entries(workOn(prisma, () => guarded.for(policy.for(VIEWER))))) {
    const idOf = (turn) => taskFor(turn, tasks)
    for (let turn = 0; turn < turns / 2; turn++) {
      const answer = await both[0](idOf(turn))
      assert.deepEqual(answer, await both[1](idOf(turn)), name)
      assert.equal(answer.length ?? PAGE, PAGE)
    }
    const times = [[], []]
    for (let turn = 0; turn < turns; turn++)
      for (const index of turn % 2 ? [0, 1] : [1, 0])
        times[index].push(await nanoseconds(() => both[index](idOf(turn))))
    const [ours, byHand] = times.map(median)
    rows.push([name, duration(ours), duration(byHand), ratio(ours / byHand)])
  }
  report(`Guarded and by hand, with ${shared} shared projects and ${tasks} tasks`, rows)
  await prisma.$disconnect()
}

export function run({ quick }) {
  return withPostgres(async (createDatabase) => {
    for (const size of sizes(quick)) await measure(createDatabase, size, quick ? 4 : 1000)
  })
}
