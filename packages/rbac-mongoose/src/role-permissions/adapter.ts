import type { Ref } from '@x/rbac-core'
import { legacyAdapter, type LegacyReads, type LegacyWrite } from '@x/rbac-core/legacy'
import type { Types } from 'mongoose'
import { ensureRow, userIdsIn, type LegacyModel, type Row } from '../legacy-model'
import { RolePermission, UserPermission, UserRole, type Link } from './models'
import { oneOf, permissionIds, permissionNames, rowsOf, storedRoles } from './stored'

const loose = (model: object) => model as LegacyModel

const reads: LegacyReads = {
  async findGrants(userIds) {
    const filter = () => ({ userId: oneOf(userIds) })
    const [roles, roleLinks, links] = await Promise.all([
      storedRoles(),
      rowsOf<Link<'userId' | 'roleId'>>(UserRole, filter()),
      rowsOf<Link<'userId' | 'permissionId'>>(UserPermission, filter()),
    ])
    // A user has one role. Of the rows that a race has left, the first is the one that always counted.
    const roleIds = new Map(
      roleLinks.toReversed().map(({ userId, roleId }) => [String(userId), String(roleId)]),
    )
    const keys = new Map(roles.map(({ _id, key }) => [String(_id), key]))
    const nameOf = await permissionNames(links)
    const grant = (userId: string, kind: Ref['kind'], name: string | undefined) =>
      name === undefined ? [] : { userId, kind, name }
    return [
      ...[...roleIds].flatMap(([userId, roleId]) => grant(userId, 'role', keys.get(roleId))),
      ...links.flatMap((link) => grant(String(link.userId), 'permission', nameOf(link))),
    ]
  },

  findUserIds: () => userIdsIn(loose(UserRole), loose(UserPermission)),

  async findDefinitions(kind, names) {
    const roles =
      kind === 'role' ? (await storedRoles()).filter(({ key }) => names?.includes(key) ?? true) : []
    const links = await rowsOf<Link<'roleId' | 'permissionId'>>(RolePermission, {
      roleId: oneOf(roles.map(({ _id }) => _id)),
    })
    const nameOf = await permissionNames(links)
    return roles.map(({ _id, key }) => ({
      name: key,
      permissions: links.filter(({ roleId }) => _id.equals(roleId)).flatMap((link) => nameOf(link) ?? []),
    }))
  },
}

async function roleIdOf(name: string): Promise<Types.ObjectId> {
  const role = (await storedRoles()).find(({ key }) => key === name)
  if (!role) throw new Error(`Role '${name}' was deleted meanwhile`)
  return role._id
}

/** Taking away removes every duplicate, of the link and of the permission. */
async function editLinks(model: object, owner: Row, added: string[], removed: string[]): Promise<void> {
  if (removed.length > 0)
    await loose(model).deleteMany({ ...owner, permissionId: oneOf(await permissionIds(removed)) })
  for (const name of added) {
    const [permissionId] = await permissionIds([name])
    if (!permissionId) throw new Error(`Permission '${name}' was deleted meanwhile`)
    await ensureRow(loose(model), { ...owner, permissionId })
  }
}

async function apply(write: LegacyWrite): Promise<unknown> {
  if (write.action === 'remove') throw new Error('node-role-permissions has no way to delete a role')
  if (write.action === 'define')
    return editLinks(RolePermission, { roleId: await roleIdOf(write.name) }, write.added, write.removed)
  const { action, kind, name, userId } = write
  if (kind !== 'role')
    return editLinks(
      UserPermission,
      { userId },
      action === 'assign' ? [name] : [],
      action === 'revoke' ? [name] : [],
    )
  if (action === 'revoke') return UserRole.deleteMany({ userId })

  // A first row takes the user's id as its own, so that two processes cannot each add one.
  const roleId = await roleIdOf(name)
  await ensureRow(loose(UserRole), { userId }, { _id: userId, roleId })
  return UserRole.updateMany({ userId }, { roleId })
}

/** Not exported, since assigning a role here takes the last one away. */
export const adapter = legacyAdapter({
  library: 'node-role-permissions',
  ...reads,
  async transaction(work) {
    for (const write of await work(reads)) await apply(write)
  },
})
