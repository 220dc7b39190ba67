import type { HydratedDocument } from 'mongoose'
import { Permission, Role, type PermissionRow, type RoleRow } from './models'
import { fail, readName, result, type Result } from './results'
import { findRole, permissionIds } from './stored'

/** Within the engine's limit on names, with room for the id that a twin gets. */
const STORABLE = /^[^\0\p{Surrogate}]+$/u
const MAX_LENGTH = 200

function checkNewName(given: unknown, what: 'Role' | 'Permission'): void {
  const name = readName(given, what, ' and must be a string')
  if (name.length > MAX_LENGTH || !STORABLE.test(name))
    fail(`${what} name must be valid text of at most ${MAX_LENGTH} characters`)
}

export function createRole(
  roleName: string,
  guardName = 'web',
): Promise<Result<{ role: HydratedDocument<RoleRow> }>> {
  return result(async () => {
    checkNewName(roleName, 'Role')
    if (typeof guardName !== 'string') fail('Guard name must be a string')
    if (await findRole(roleName)) fail(`Role '${roleName}' already exists`)
    return { role: await Role.create({ roleName, guard_name: guardName }) }
  })
}

export function createPermission(
  permissionName: string,
): Promise<Result<{ permission: HydratedDocument<PermissionRow> }>> {
  return result(async () => {
    checkNewName(permissionName, 'Permission')
    if ((await permissionIds([permissionName])).length > 0)
      fail(`Permission '${permissionName}' already exists`)
    return { permission: await Permission.create({ permissionName }) }
  })
}

export function getAllRoles(): Promise<Result & { roles: HydratedDocument<RoleRow>[] }> {
  return result(async () => ({ roles: await Role.find() }), { roles: [] })
}

export function getAllPermissions(): Promise<Result & { permissions: HydratedDocument<PermissionRow>[] }> {
  return result(async () => ({ permissions: await Permission.find() }), { permissions: [] })
}
