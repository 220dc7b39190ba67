import assert from 'node:assert/strict'
import { duration, median, nanoseconds, ratio, report } from '../measure.mjs'
import { installPeers } from '../peers/install.mjs'
import { withPostgres } from '../postgres.mjs'
import { fill, page, PAGE, sizes, taskFor, VIEWER } from '../tracker.mjs'

/** Shifted by one in each turn, this puts every contender in every place, and after every other, equally often. */
const ORDER = [0, 1, 3, 2]

/** How each contender says no. Any other error is a fault of the benchmark. */
const isRefusal = ({ code, message }) =>
  ['FORBIDDEN', 'P2004', 'P2025'].includes(code) || message.startsWith("It's not allowed")

const [OWN_PROJECT, FOREIGN_PROJECT] = [0, 1]

const newTask = (id, projectId) => ({ data: { id, title: 'New', stage: 'open', projectId } })

/** `id` is a task of the viewer's, and `unused` a number that is no task's id. */
const READS = {
  'A page of 50, with their comments': (db, id) => db.task.findMany(page(id, { comments: true })),
  'A page of 50, with their projects': (db, id) => db.task.findMany(page(id, { project: true })),
}
const WRITES = {
  'A create': (db, id, unused) => db.task.create(newTask(unused, OWN_PROJECT)),
  'An update of a field that no rule reads': (db, id, unused) =>
    db.task.update({ where: { id }, data: { title: `Title ${unused}` } }),
  'An update of a field that a rule reads': (db, id, unused) =>
    db.task.update({ where: { id }, data: { stage: `Stage ${unused}` } }),
}

async function checkReads(contenders, id) {
  for (const [title, read] of Object.entries(READS)) {
    const expected = await read(contenders.at(-1).clientFor(VIEWER), id)
    assert.equal(expected.length, PAGE)
    for (const { name, clientFor } of contenders)
      assert.deepEqual(await read(clientFor(VIEWER), id), expected, `${name} is wrong on "${title}"`)
  }
}

/** Each must answer with the row that it stored, and all with the same. Every write is undone before the next. */
async function checkWrites(contenders, id, unused) {
  const { task } = contenders.at(-1).prisma
  const before = await task.findUnique({ where: { id } })
  for (const [title, write] of Object.entries(WRITES)) {
    let first
    for (const { name, clientFor } of contenders) {
      const answer = await write(clientFor(VIEWER), id, unused)
      const stored = await task.findUnique({ where: { id: answer.id } })
      first ??= stored
      assert.notDeepEqual(stored, before, `${name} stored nothing in "${title}"`)
      assert.deepEqual([answer, stored], [first, first], `${name} is wrong on "${title}"`)
      await task.deleteMany({ where: { id: unused } })
      await task.update({ where: { id }, data: before })
    }
  }
}

async function checkRefusals(contenders, unused) {
  const { task } = contenders.at(-1).prisma
  const [foreign, done] = [1, 2]
  const retitle = (id) => (db) => db.task.update({ where: { id }, data: { title: 'Forbidden' } })
  const forbidden = {
    "a create in another's project": (db) => db.task.create(newTask(unused, FOREIGN_PROJECT)),
    "an update of another's task": retitle(foreign),
    'an update of a task that is done': retitle(done),
  }
  await task.update({ where: { id: done }, data: { stage: 'done' } })
  for (const [title, write] of Object.entries(forbidden)) {
    for (const { name, clientFor } of contenders) {
      await assert.rejects(async () => write(clientFor(VIEWER)), isRefusal, `${name} must refuse ${title}`)
      const stored = await task.count({ where: { OR: [{ id: unused }, { title: 'Forbidden' }] } })
      assert.equal(stored, 0, `${name} stored ${title}`)
    }
  }
  await task.update({ where: { id: done }, data: { stage: 'open' } })
}

/** As in a request, each call gets its viewer's client anew. */
async function time(contenders, work, tasks, [warmUps, turns]) {
  const entries = contenders.map((each) => ({ ...each, times: [], counts: [] }))
  let unused = tasks
  for (let turn = 0; turn < warmUps + turns; turn++) {
    for (const place of ORDER) {
      const { clientFor, statements, times, counts } = entries[(place + turn) % entries.length]
      const before = statements()
      const took = await nanoseconds(() => work(clientFor(VIEWER), taskFor(turn, tasks), unused++))
      if (turn < warmUps) continue
      times.push(took)
      counts.push(statements() - before)
    }
  }
  const medians = entries.map(({ times }) => median(times))
  return entries.map(({ name, counts }, index) => [
    name,
    duration(medians[index]),
    ratio(medians[index] / medians[0]),
    `${median(counts)} SQL`,
  ])
}

export async function run({ quick }) {
  installPeers()
  const { contendersOn, PRISMA } = await import('../peers/contenders.mjs')
  await withPostgres(async (createDatabase) => {
    for (const [shared, tasks] of sizes(quick)) {
      const contenders = contendersOn(await fill(createDatabase, [shared, tasks]))
      try {
        await checkRefusals(contenders, tasks)
        for (let turn = 0; turn < (quick ? 2 : 20); turn++) {
          await checkReads(contenders, taskFor(turn, tasks))
          await checkWrites(contenders, taskFor(turn, tasks), tasks)
        }
        for (const [title, work] of Object.entries({ ...READS, ...WRITES }))
          report(
            `${title}, on ${PRISMA} with ${shared} shared projects and ${tasks} tasks`,
            await time(contenders, work, tasks, quick ? [0, 4] : [200, 600]),
          )
      } finally {
        for (const { prisma } of contenders) await prisma.$disconnect()
      }
    }
  })
}
