import { PermissionError, type PermissionAdapter } from '@x/rbac-core'
import { legacyAdapter, type LegacyReads, type LegacyWrite } from '@x/rbac-core/legacy'
import { among, ensureRow, findRows, userIdsIn, type LegacyModel } from '../legacy-model'

const NAMES = ['Role', 'Permission', 'PermissionGroup', 'UserRole', 'UserPermission', 'UserGroup'] as const

/** The six models of express-permission, which the application defines. */
export type MongooseModels = Record<(typeof NAMES)[number], { modelName: string }>

type Models = Record<keyof MongooseModels, LegacyModel>

const DEFINITIONS = { role: 'Role', group: 'PermissionGroup' } as const
const LINKS = {
  role: ['UserRole', 'roleName'],
  permission: ['UserPermission', 'permissionName'],
  group: ['UserGroup', 'group'],
} as const

/** It has no lock and no transaction. Each step can be repeated, and edits of one list do not undo each other. */
export function expressPermissionAdapter(given: MongooseModels): PermissionAdapter {
  const missing = NAMES.filter((name) => typeof given[name]?.modelName !== 'string')
  if (missing.length > 0)
    throw new PermissionError(`mongooseAdapter lacks the models ${missing.join(', ')}`, 'MISCONFIGURED')
  const models = given as Models
  const reads = readsOn(models)
  return legacyAdapter({
    library: 'express-permission',
    ...reads,
    async transaction(work) {
      // Their unique indexes are still being built when an application starts.
      await Promise.all(NAMES.map((name) => models[name].init()))
      for (const write of await work(reads)) await apply(models, write)
    },
  })
}

function readsOn(models: Models): LegacyReads {
  async function grantsOf(kind: keyof typeof LINKS, userIds: readonly string[]) {
    const [name, field] = LINKS[kind]
    const rows = await findRows<Record<string, unknown>>(models[name], {
      userId: among(models[name], userIds),
    })
    return rows.flatMap(({ userId, [field]: name }) =>
      typeof name === 'string' ? { userId: String(userId), kind, name } : [],
    )
  }
  return {
    findGrants: async (userIds) =>
      (
        await Promise.all((['role', 'permission', 'group'] as const).map((kind) => grantsOf(kind, userIds)))
      ).flat(),
    findUserIds: () => userIdsIn(models.UserRole, models.UserPermission, models.UserGroup),
    async findDefinitions(kind, names) {
      const model = models[DEFINITIONS[kind]]
      const rows = await findRows<{ name: string; permissions?: string[] }>(
        model,
        names ? { name: among(model, names) } : {},
      )
      return rows.map(({ name, permissions }) => ({ name, permissions: permissions ?? [] }))
    },
  }
}

async function apply(models: Models, write: LegacyWrite): Promise<unknown> {
  const { name } = write
  if (write.action === 'remove') return models[DEFINITIONS[write.kind]].deleteMany({ name })
  if (write.action === 'define') {
    const model = models[DEFINITIONS[write.kind]]
    await ensureRow(model, { name })
    await model.updateMany({ name }, { $pullAll: { permissions: write.removed } })
    return model.updateMany({ name }, { $addToSet: { permissions: { $each: write.added } } })
  }
  const [model, field] = LINKS[write.kind]
  const row = { userId: write.userId, [field]: name }
  if (write.action === 'revoke') return models[model].deleteMany(row)
  if (write.kind === 'permission') await ensureRow(models.Permission, { name })
  return ensureRow(models[model], row)
}
