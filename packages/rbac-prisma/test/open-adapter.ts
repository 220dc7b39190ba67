import { PrismaPg } from '@prisma/adapter-pg'
import { prismaAdapter } from '@x/rbac-prisma'
import { PrismaClient } from '../generated/postgresql/client'

export { createPermission } from '@x/rbac-core'

/** For the child processes of the tests. */
export const openAdapter = (connectionString) =>
  prismaAdapter(
    new PrismaClient({ adapter: new PrismaPg({ connectionString, connectionTimeoutMillis: 2000 }) }),
  )
