import { taking } from '../input/extra-argument'
import { readOptions } from '../input/fields'
import { scopesOptionIn } from '../input/scopes'
import type { Store } from '../store/open-store'
import { sharedAndOwn } from '../store/with-own-roles'
import type { Id } from '../types/names'
import type { PermissionReads } from '../types/reads'
import type { TenantReads } from '../types/tenant'
import type { TenantOption } from '../types/writes'
import { exportTenant, type UnderLock } from './export-snapshot'
import { members } from './holders'
import { listRoles, toCatalogue } from './list-definitions'

const PAGE_KEYS = ['after', 'limit']
const HISTORY_KEYS = ['userId', 'after', 'limit', 'newestFirst']

/** The same reads, with the tenant filled in. None takes another. */
export function createTenantReads(
  { check, get, groups, ...reads }: PermissionReads,
  store: Store,
  underLock: UnderLock,
  tenant: string,
): TenantReads {
  const here = { tenant }
  const withTenant = (options: unknown, keys: string[]) => ({ ...readOptions(options, keys), tenant })
  const ofUser = <Answer>(read: (userId: Id, options: TenantOption) => Promise<Answer>) =>
    taking(1, (userId: Id) => read(userId, here))
  const asking = <Question, Answer>(
    read: (userId: Id, question: Question, options: TenantOption) => Promise<Answer>,
  ) => taking(2, (userId: Id, question: Question) => read(userId, question, here))
  const definitions = () => sharedAndOwn(store, [tenant])

  return {
    check: {
      can: asking(check.can),
      canAny: asking(check.canAny),
      canAll: asking(check.canAll),
      hasRole: asking(check.hasRole),
    },
    get: {
      roles: ofUser(get.roles),
      permissions: ofUser(get.permissions),
      groups: ofUser(get.groups),
      denials: ofUser(get.denials),
      effective: ofUser(get.effective),
      grants: ofUser(async (userId) => (await get.grants(userId)).filter((grant) => grant.tenant === tenant)),
      users: taking(1, (options?: unknown) => get.users(withTenant(options, PAGE_KEYS))),
      holders: taking(2, (name: string, options?: unknown) =>
        get.holders(name, withTenant(options, PAGE_KEYS)),
      ),
    },
    members: taking(1, (options?: unknown) => members(store, tenant, options)),
    roles: { list: async () => listRoles(await definitions()) },
    groups,
    catalogue: async () => toCatalogue(await definitions(), tenant),
    for: async (userId: Id, ...more: unknown[]) => reads.for(userId, { ...scopesOptionIn(more), tenant }),
    explain: asking(reads.explain),
    history: taking(1, (options?: unknown) => reads.history(withTenant(options, HISTORY_KEYS))),
    export: taking(0, () => exportTenant(store, underLock, tenant)),
  }
}
