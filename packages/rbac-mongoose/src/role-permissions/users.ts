import { engine } from './engine'
import {
  existingPermission,
  existingRole,
  fail,
  readUserId,
  result,
  type Result,
  type UserId,
} from './results'
import { permissionsOfRole } from './roles'
import { storedRoles, type StoredRole } from './stored'

interface Source {
  source: 'direct' | 'role'
  role?: string
}

const byKey = async (name: string | undefined) =>
  name === undefined ? undefined : (await storedRoles()).find(({ key }) => key === name)

export async function roleOf(userId: string): Promise<StoredRole | undefined> {
  return byKey((await engine.get.roles(userId))[0])
}

/** Replaces the user's role. */
export function assignRole(userId: UserId, roleName: string): Promise<Result<{ role: string }>> {
  return result(async () => {
    const id = readUserId(userId)
    const role = await existingRole(roleName)
    await engine.assign.role(id, role.key)
    return { role: role.roleName }
  })
}

export function removeRole(userId: UserId): Promise<Result> {
  return result(async () => {
    const id = readUserId(userId)
    await engine.revoke.role(
      id,
      (await engine.get.roles(id))[0] ?? fail('User does not have a role assigned'),
    )
    return {}
  })
}

export function assignPermissionToUser(
  userId: UserId,
  permissionName: string,
): Promise<Result<{ message: string }>> {
  return result(async () => {
    const [id, name] = [readUserId(userId), await existingPermission(permissionName)]
    if ((await engine.get.permissions(id)).includes(name))
      return { message: 'Permission already assigned to user' }
    await engine.assign.permission(id, name)
    return {}
  })
}

export function removePermissionFromUser(userId: UserId, permissionName: string): Promise<Result> {
  return result(async () => {
    const [id, name] = [readUserId(userId), await existingPermission(permissionName)]
    if (!(await engine.get.permissions(id)).includes(name)) fail('User does not have this permission')
    await engine.revoke.permission(id, name)
    return {}
  })
}

/** Null also on any failure. */
export async function getUserRole(userId: UserId): Promise<string | null> {
  return (await result(async () => ({ role: await roleOf(readUserId(userId)) }))).role?.roleName ?? null
}

export function getUserPermissions(
  userId: UserId,
): Promise<Result & { permissions: (Source & { name: string })[] }> {
  async function list() {
    const id = readUserId(userId)
    const [direct, role] = await Promise.all([engine.get.permissions(id), roleOf(id)])
    const inherited = role ? (await permissionsOfRole(role.key)).filter((name) => !direct.includes(name)) : []
    return {
      permissions: [
        ...direct.map((name) => ({ name, source: 'direct' })),
        ...inherited.map((name) => ({ name, source: 'role', role: role?.roleName })),
      ],
    }
  }
  return result(list, { permissions: [] })
}

export async function hasPermission(
  userId: UserId,
  permissionName: string,
): Promise<{ hasPermission: boolean; error?: string } & Partial<Source>> {
  try {
    const {
      allowed,
      via: [first],
    } = await engine.explain(readUserId(userId), await existingPermission(permissionName))
    if (!allowed) return { hasPermission: false }
    if (first?.kind !== 'role') return { hasPermission: true, source: 'direct' }
    return { hasPermission: true, source: 'role', role: (await byKey(first.name))?.roleName }
  } catch (error) {
    return { hasPermission: false, error: (error as Error).message }
  }
}
