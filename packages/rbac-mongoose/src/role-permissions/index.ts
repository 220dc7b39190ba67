export { createPermission, createRole, getAllPermissions, getAllRoles } from './catalogue'
export { exportSnapshot } from './engine'
export { checkPermission, checkUserRole } from './middleware'
export { Permission, Role, RolePermission, UserPermission, UserRole } from './models'
export { assignPermissionToRole, getRolePermissions, removePermissionFromRole } from './roles'
export {
  assignPermissionToUser,
  assignRole,
  getUserPermissions,
  getUserRole,
  hasPermission,
  removePermissionFromUser,
  removeRole,
} from './users'
