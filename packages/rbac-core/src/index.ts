export { createPermission, type Permission } from './create-permission'
export type { PermissionGuardOptions } from './guards'
export { EVERY_TENANT } from './input/tenant'
export type { CacheOptions, PermissionOptions } from './options'
export { PermissionError, type PermissionErrorCode } from './permission-error'
export type {
  AdapterReads,
  AdapterTransaction,
  ChangeQuery,
  Edit,
  PermissionAdapter,
  TenantRole,
  TenantRoleReads,
  TransactionTimer,
  UserIdQuery,
  WriteBatch,
} from './store/adapter'
export { memoryAdapter } from './store/memory-adapter'
export type { Askable, Deniable, Grantable, Id, OrRead } from './types/names'
export type {
  Access,
  Catalogue,
  Explanation,
  HistoryOptions,
  PageOptions,
  RoleListing,
  ScopesOption,
  UserListOptions,
  Step,
  Viewer,
} from './types/reads'
export type {
  Change,
  Definition,
  DefinitionKind,
  Grant,
  GrantKind,
  PlannedChange,
  Ref,
} from './types/records'
export type { ExportOptions, ImportResult, Snapshot, SnapshotInput } from './types/snapshot'
export type { MemberOptions, Tenant, TenantWrites } from './types/tenant'
export type {
  AssignOptions,
  Bulk,
  GrantWrites,
  PermissionWrites,
  RoleContents,
  RoleWrites,
  StepOptions,
  TenantOption,
} from './types/writes'
