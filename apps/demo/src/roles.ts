import { createPermission, type Access, type Permission, type PermissionAdapter } from '@x/rbac-core'

type Name = `posts:${'read' | 'create' | 'edit' | 'publish' | 'delete'}` | 'users:read'

export type NewsroomPermission = Permission<Name>
export type NewsroomAccess = Access<Name>

/** The user is the token's subject, and the tenant is the organisation in the path. */
export function newsroomPermission(adapter: PermissionAdapter): NewsroomPermission {
  return createPermission<Name>({
    adapter,
    getUserId: (req) => req.auth?.sub,
    getTenant: (req) => req.params.org,
  })
}

export async function defineRoles({ roles }: NewsroomPermission): Promise<void> {
  await roles.define('reader', { permissions: ['posts:read'] })
  await roles.define('author', { permissions: ['posts:create'], inherits: ['reader'] })
  await roles.define('editor', { permissions: ['posts:edit', 'posts:publish'], inherits: ['author'] })
  await roles.define('owner', { permissions: ['posts:*', 'rbac:read', 'rbac:assign'], inherits: ['editor'] })
  await roles.define('admin', { permissions: ['*'] })
}
