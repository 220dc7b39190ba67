import type { PermissionAdapter } from '@x/rbac-core'
import { checkClient, type PrismaClientLike } from './client'
import { lockedTransaction } from './locked-transaction'
import { prismaReads } from './reads'
import { writeBatch } from './write-batch'

/**
 * Keeps roles in the four `Rbac…` models of your Prisma schema.
 *
 * @example
 * const permission = createPermission({ adapter: prismaAdapter(prisma) })
 */
export function prismaAdapter(prisma: PrismaClientLike): PermissionAdapter {
  const client = checkClient(prisma)
  return {
    ...prismaReads(client),
    transaction: (work, signal) =>
      lockedTransaction(
        client,
        (models) => work({ ...prismaReads(models), write: (batch) => writeBatch(models, batch) }),
        signal,
      ),
  }
}
