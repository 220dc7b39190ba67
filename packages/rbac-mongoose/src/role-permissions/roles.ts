import { adapter } from './adapter'
import { engine } from './engine'
import { existingPermission, existingRole, fail, result, type Result } from './results'

export async function permissionsOfRole(key: string): Promise<string[]> {
  return (await adapter.findDefinitions([{ kind: 'role', name: key }]))[0]?.permissions ?? []
}

export function assignPermissionToRole(
  roleName: string,
  permissionName: string,
): Promise<Result<{ message: string }>> {
  return result(async () => {
    const { key } = await existingRole(roleName)
    const name = await existingPermission(permissionName)
    if ((await permissionsOfRole(key)).includes(name))
      return { message: 'Permission already assigned to role' }
    await engine.roles.grant(key, name)
    return {}
  })
}

export function removePermissionFromRole(roleName: string, permissionName: string): Promise<Result> {
  return result(async () => {
    const { key } = await existingRole(roleName)
    const name = await existingPermission(permissionName)
    if (!(await permissionsOfRole(key)).includes(name)) fail('Role does not have this permission')
    await engine.roles.revoke(key, name)
    return {}
  })
}

export function getRolePermissions(roleName: string): Promise<Result & { permissions: string[] }> {
  return result(async () => ({ permissions: await permissionsOfRole((await existingRole(roleName)).key) }), {
    permissions: [],
  })
}
