const { describeOnSql } = require('./databases')
const { blocksOf, edited, run } = require('./page')

const [example] = blocksOf('../../README', 'ts')

describeOnSql("the README's example on $name", (database) => {
  async function projectsAfter(...edits) {
    const prisma = (await database.create()).connect()
    await prisma.project.createMany({
      data: [
        { id: 'ours', orgId: 'acme', budget: 5 },
        { id: 'theirs', orgId: 'zeta', budget: 7 },
      ],
    })
    const schemaFile = ['./generated/can/index.js', `../generated/${database.provider}-can/index`]
    const { projects } = await run(
      edited(example, schemaFile, ['const projects', 'export const projects'], ...edits),
      { prisma },
    )
    return projects
  }

  test("it finds the tenant's projects alone, without their budgets", async () => {
    expect(await projectsAfter()).toEqual([{ id: 'ours', orgId: 'acme' }])
  })

  test('the role decides', async () => {
    expect(await projectsAfter(["['projects:read']", "['projects:read', 'budgets:read']"])).toEqual([
      { id: 'ours', orgId: 'acme', budget: 5 },
    ])
    expect(await projectsAfter(["assign.role('ann'", "assign.role('bob'"])).toEqual([])
  })
})
