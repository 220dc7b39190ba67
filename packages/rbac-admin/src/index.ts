export type { RbacAdminOptions } from './options'
export { rbacAdmin } from './rbac-admin'
