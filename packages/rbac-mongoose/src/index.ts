export type { MongooseModels } from './express-permission/adapter'
export { mongooseAdapter } from './mongoose-adapter'
// express-permission has these and the adapter in one module, so its users change one import line.
export { createPermission, PermissionError, type PermissionAdapter } from '@x/rbac-core'
