import { definePolicy } from '@x/can'
import { guardPrisma } from '@x/can-prisma'
import { onEachDatabase } from '../../test/databases'
import { ANN, task, tracker } from '../../test/tracker'

const OPEN = { stage: 'OPEN' }
const SMALL = { points: 1 }
const newTask = (data?) => ({ data: { id: 9, title: 'New', projectId: 1, ...OPEN, ...data } })

onEachDatabase((database) => {
  test('a condition that two rules share is put to the database once in each write', async () => {
    const { prisma } = await tracker(database)
    const wheres = []
    const watched = prisma.$extends({
      query: {
        $allOperations({ args, query }) {
          wheres.push(JSON.stringify(args.where ?? {}))
          return query(args)
        },
      },
    })
    const policy = definePolicy(({ allow, may }) => {
      allow('read', 'project', { where: { shares: { some: { userId: ANN } } } })
      allow(['read', 'create', 'update', 'delete'], 'task', { where: { project: may('read', 'project') } })
    })
    const db = guardPrisma(watched, database.schema).for(policy.for(undefined))
    const timesAsked = () => wheres.splice(0).join().split('"shares"').length - 1
    // MySQL's writes return no rows, so it reads them with the rule too.
    const isMysql = database.provider === 'mysql'

    expect(await db.task.create(newTask())).toMatchObject({ id: 9, title: 'New' })
    expect(timesAsked()).toBe(isMysql ? 2 : 1)
    expect(await db.task.update(task(9, { title: 'Changed' }))).toMatchObject({ title: 'Changed' })
    expect(timesAsked()).toBe(isMysql ? 3 : 1)
    expect(await db.task.deleteMany({ where: { id: 9 } })).toEqual({ count: 1 })
    expect(timesAsked()).toBe(1)
  })

  test.each([
    ['one of the ways to read', { OR: [SMALL, OPEN] }, OPEN, true],
    ['more than reading does', OPEN, { ...OPEN, points: 2 }, true],
    ['only a part of what reading does', { ...OPEN, ...SMALL }, OPEN, false],
    ['it or something else', SMALL, { OR: [SMALL, OPEN] }, false],
    ['another value', SMALL, { points: 2 }, false],
    ['another related record', { 'project.org': 'evil' }, { 'project.org': 'acme' }, false],
  ])('a new record shows only if readable, when creating demands %s', async (_, read, create, shows) => {
    const { prisma, under } = await tracker(database)
    const db = under(({ allow }) => {
      allow('read', 'project')
      allow('read', 'task', { where: read })
      allow('create', 'task', { where: create })
    })
    const answers = [
      await db.task.create(newTask({ points: 2 })),
      ...(await db.task.createManyAndReturn(newTask({ id: 10, points: 2 }))),
    ]
    const stored = await prisma.task.findMany({ where: { title: 'New' }, orderBy: { id: 'asc' } })
    expect(answers).toEqual(shows ? stored : [{}, {}])
  })

  test('what a rule shares with only one of the ways to read is still asked', async () => {
    const { under, expectRefused } = await tracker(database)
    const db = under(({ allow, may }) => {
      allow('read', 'project', { where: { org: 'acme' } })
      allow('read', 'task', { where: { OR: [SMALL, OPEN] } })
      allow(['update', 'delete'], 'task', { where: OPEN })
      allow('create', 'task', { where: { OR: [OPEN, { project: may('read', 'project') }] } })
    })
    await expectRefused(db.task.update(task(1, { title: 'Changed' })), 'FORBIDDEN')
    await expectRefused(db.task.delete({ where: { id: 1 } }), 'FORBIDDEN')
    await expectRefused(db.task.create(newTask({ projectId: 3 })), 'FORBIDDEN', 'you may not read')
  })
})
