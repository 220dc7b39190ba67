import { checkOptions, rule } from '@x/core/options'
import type { PermissionAdapter } from '@x/rbac-core'
import { checkCollation } from './check-collation'
import { checkClient, chooseLayout, type Client, type Layout, type PrismaClientLike } from './client'
import { expressPermissionAdapter } from './express-permission/adapter'
import { lockedTransaction } from './locked-transaction'
import { explainMissingTables } from './prisma-errors'
import { prismaReads } from './reads'
import { writeBatch } from './write-batch'

export interface PrismaAdapterOptions {
  /** Needed only when the client has the models of both. */
  layout?: Layout
}

/**
 * Keeps roles in the four `Rbac…` models of your Prisma schema, or in the six of express-permission.
 *
 * @example
 * const permission = createPermission({ adapter: prismaAdapter(prisma) })
 */
export function prismaAdapter(
  prisma: PrismaClientLike,
  options: PrismaAdapterOptions = {},
): PermissionAdapter {
  checkOptions('prismaAdapter', options, { layout: rule.oneOf('rbac', 'express-permission') })
  const layout = options.layout ?? chooseLayout(prisma)
  checkClient(prisma, layout)
  return layout === 'rbac' ? rbacAdapter(prisma as unknown as Client) : expressPermissionAdapter(prisma)
}

function rbacAdapter(client: Client): PermissionAdapter {
  let collationChecked = false
  return {
    ...prismaReads(client),
    async deleteChanges(lastId) {
      await client.rbacChange.deleteMany({ where: { id: { lte: lastId } } }).catch(explainMissingTables)
    },
    transaction: (work, signal) =>
      lockedTransaction(
        client,
        async (models) => {
          if (!collationChecked) await checkCollation(models)
          collationChecked = true
          return work({ ...prismaReads(models), write: (batch) => writeBatch(models, batch) })
        },
        signal,
      ),
  }
}
