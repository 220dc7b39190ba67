import { adapterContract } from '@x/rbac-core/testing'
import { prismaAdapter } from '@x/rbac-prisma'
import { databases } from '../test/databases'

describe.each(databases)('the contract on $name', ({ create }) => {
  test.each(adapterContract)('$name', async ({ run }) => {
    const { connect } = await create()
    await expect(run(() => prismaAdapter(connect()))).resolves.toBeUndefined()
  })
})
