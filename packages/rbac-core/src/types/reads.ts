import type { Askable, Id, OrRead } from './names'
import type { Change, Definition, DefinitionKind, Grant, Ref } from './records'
import type { ExportOptions, Snapshot } from './snapshot'
import type { TenantOption } from './writes'

/** What one user may do in one tenant. It honours expiry but sees no later write: keep it for one request. */
export interface Access<Name extends string = string, Role extends string = string> {
  can(name: Askable<Name>): boolean
  canAny(names: readonly Askable<Name>[]): boolean
  canAll(names: readonly Askable<Name>[]): boolean
  hasRole(role: Role): boolean
}

/** Who is asking, and what they may do there. It is made for a policy of @x/can. */
export interface Viewer<Name extends string = string, Role extends string = string> {
  id: string
  /** As the request names it. The user may have nothing there. */
  tenant: string
  /** Within the request's scopes. */
  access: Access<Name, Role>
}

export interface ScopesOption {
  /** The most that is allowed, as `scopesOf(req)` gives it. `['*']` is no limit, and `undefined` allows nothing. */
  scopes?: string | readonly string[] | null | undefined
}

/** The first step is the user's own grant, and has that grant's tenant and expiry, if any. */
export interface Step extends Ref {
  tenant?: string
  expiresAt?: Date
}

export interface Explanation {
  allowed: boolean
  reason: string
  /** The shortest path from the user to the name that decided. Empty when nothing did. */
  via: Step[]
}

/** The roles and groups at one moment. */
export interface Catalogue {
  /** Roles first, then groups, each by name. */
  definitions: Definition[]
  /** The path by which a role or a group grants the permission. Empty when it does not. */
  via(holder: Ref<DefinitionKind>, name: string): Step[]
}

export interface RoleListing {
  name: string
  permissions: string[]
  inherits: string[]
  /** Set for a tenant's own role. */
  own?: true
}

export interface PageOptions {
  /** The last id of the previous page. */
  after?: Id
  /** Left out, every user is returned. */
  limit?: number
}

export interface UserListOptions extends TenantOption, PageOptions {}

export interface HistoryOptions {
  userId?: Id
  /** Only changes to this tenant's grants and its own roles. */
  tenant?: NonNullable<TenantOption['tenant']>
  /** The `id` of the last entry of the previous page. */
  after?: number
  /** Default 100, at most 10,000. */
  limit?: number
  newestFirst?: boolean
}

type Listing = (userId: Id, options?: TenantOption) => Promise<string[]>
type Check<Question> = (userId: Id, question: Question, options?: TenantOption) => Promise<boolean>

export interface PermissionReads<Name extends string = string, Role extends string = string> {
  check: {
    can: Check<Askable<Name>>
    canAny: Check<readonly Askable<Name>[]>
    canAll: Check<readonly Askable<Name>[]>
    /** Counts inherited roles, and the tenant's own. */
    hasRole: Check<Role>
  }
  get: {
    /** The roles assigned, without those that they inherit. */
    roles: Listing
    /** The permissions assigned directly. */
    permissions: Listing
    groups: Listing
    denials: Listing
    /** Every name granted by any path, less those wholly denied. A denial may still cut into a wildcard. */
    effective: Listing
    /** The user's grants in every tenant, expired ones too. */
    grants: (userId: Id) => Promise<Grant[]>
    /** The sorted ids of the tenants that the user is a member of. */
    tenants: (userId: Id) => Promise<string[]>
    /** The ids of the users who have a grant in that very tenant, sorted. With no tenant, of all who have any grant. */
    users: (options?: UserListOptions) => Promise<string[]>
    /** The ids of the users for whom `check.can` is true, sorted. */
    holders: <Given extends string = never>(
      name: OrRead<Askable<Name>, Given>,
      options?: UserListOptions,
    ) => Promise<string[]>
  }
  /** The shared roles. */
  roles: { list: () => Promise<{ name: string; permissions: string[]; inherits: string[] }[]> }
  groups: { list: () => Promise<{ name: string; permissions: string[] }[]> }
  catalogue: () => Promise<Catalogue>
  for: (userId: Id, options?: TenantOption & ScopesOption) => Promise<Access<Name, Role>>
  explain: (userId: Id, name: Askable<Name>, options?: TenantOption) => Promise<Explanation>
  history: (options?: HistoryOptions) => Promise<Change[]>
  export: (options?: ExportOptions) => Promise<Snapshot>
}
