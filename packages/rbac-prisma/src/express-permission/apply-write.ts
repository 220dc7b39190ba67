import type { LegacyWrite } from '@x/rbac-core/legacy'
import { inChunks } from '../in-chunks'
import type { Models } from './models'

const named = (names: string[]) => names.map((name) => ({ name }))

export async function applyWrite(models: Models, write: LegacyWrite): Promise<unknown> {
  const { role, permission, permissionGroup, userRole, userPermission, userGroup } = models
  const where = { name: write.name }
  const create = (model: Models[keyof Models], data: object[]) =>
    model.createMany({ data, skipDuplicates: true })

  if (write.action === 'remove') return (write.kind === 'role' ? role : permissionGroup).deleteMany({ where })

  if (write.action === 'define') {
    if (write.kind === 'group') {
      const removed = new Set(write.removed)
      const [stored] = await permissionGroup.findMany({ where })
      const permissions = [
        ...(stored?.permissions.filter((name) => !removed.has(name)) ?? []),
        ...write.added,
      ]
      return permissionGroup.upsert({ where, create: { ...where, permissions }, update: { permissions } })
    }
    const link = (verb: string) => (names: string[]) =>
      role.update({ where, data: { permissions: { [verb]: named(names) } } })
    await create(role, [where])
    await create(permission, named(write.added))
    await inChunks(write.removed, link('disconnect'))
    return inChunks(write.added, link('connect'))
  }

  const { action, kind, name, userId } = write
  if (kind === 'group') {
    const row = { userId, group: name }
    return action === 'assign' ? create(userGroup, [row]) : userGroup.deleteMany({ where: row })
  }
  const links = kind === 'role' ? userRole : userPermission
  if (action === 'revoke') return links.deleteMany({ where: { userId, [kind]: where } })
  if (kind === 'permission') await create(permission, [where])
  const [target] = await models[kind].findMany({ where, select: { id: true } })
  return create(links, [{ userId, [`${kind}Id`]: target?.id }])
}
