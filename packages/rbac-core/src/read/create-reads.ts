import type { AccessCache } from '../cache/access-cache'
import type { View } from '../cache/cached-user'
import { entriesGivenBy } from '../decide/definitions'
import { DenialSet } from '../decide/denials'
import { explain } from '../decide/explain'
import { copyGrant, inForce, namesOf } from '../decide/grants'
import { sortedGrants, sortedNames } from '../decide/order'
import { shown } from '../decide/own-roles'
import { ScopedAccess } from '../decide/scopes'
import { taking } from '../input/extra-argument'
import { readOptions, readTenantOption } from '../input/fields'
import { readUserId } from '../input/ids'
import { readAskedName } from '../input/names'
import { readScopesKey } from '../input/scopes'
import { readTenant } from '../input/tenant'
import type { Store } from '../store/open-store'
import type { PermissionReads } from '../types/reads'
import type { Grant, GrantKind } from '../types/records'
import { exportSnapshot, type UnderLock } from './export-snapshot'
import { history } from './history'
import { holders, users } from './holders'
import { listGroups, listRoles, toCatalogue } from './list-definitions'

const FOR_KEYS = ['tenant', 'scopes'] as const

export function createReads(
  store: Store,
  cache: AccessCache,
  underLock: UnderLock,
  { requireTenant, requireScopes }: { requireTenant: boolean; requireScopes: boolean },
): PermissionReads {
  /** Awaits only a cold view, so a warm answer costs one promise. */
  function asking<Question, Answer>(answer: (view: View, question: Question) => Answer) {
    return async (userId: unknown, question: Question, options?: unknown) => {
      const tenant = readTenantOption(options, requireTenant)
      return answer(
        cache.warmView(userId, tenant) ?? (await cache.load(readUserId(userId), tenant)),
        question,
      )
    }
  }
  function viewing<Answer>(answer: (view: View) => Answer) {
    const ask = asking(answer)
    return (userId: unknown, options?: unknown) => ask(userId, undefined, options)
  }
  const listing = (kind: GrantKind) =>
    viewing(({ grants }) => sortedNames(namesOf(inForce(grants, Date.now()).map(shown), kind)))
  const grantsOf = (userId: unknown) => store.findGrants([readUserId(userId)])

  return {
    check: {
      can: asking(({ access }, name: string) => access.can(name)),
      canAny: asking(({ access }, names: readonly string[]) => access.canAny(names)),
      canAll: asking(({ access }, names: readonly string[]) => access.canAll(names)),
      hasRole: asking(({ access }, role: string) => access.hasRole(role)),
    },
    get: {
      roles: listing('role'),
      permissions: listing('permission'),
      groups: listing('group'),
      denials: listing('denial'),
      effective: viewing(effective),
      grants: taking(1, async (userId) => sortedGrants((await grantsOf(userId)).map(copyGrant).map(shown))),
      tenants: taking(1, async (userId) => tenantsOf(await grantsOf(userId))),
      users: (options) => users(store, options, requireTenant),
      holders: (name, options) => holders(store, name, options, requireTenant),
    },
    roles: { list: async () => listRoles(await store.findDefinitions()) },
    groups: { list: async () => listGroups(await store.findDefinitions()) },
    catalogue: async () => toCatalogue(await store.findDefinitions()),
    async for(userId, options) {
      const fields = readOptions(options, FOR_KEYS)
      const tenant = readTenant(fields.tenant, requireTenant)
      const scopes = readScopesKey(fields, requireScopes, '"for"')
      const { access } = cache.warmView(userId, tenant) ?? (await cache.load(readUserId(userId), tenant))
      return scopes ? new ScopedAccess(access, scopes) : access
    },
    explain: asking(({ grants, definitions }, name: string) =>
      explain(grants, definitions, readAskedName(name, 'The permission name')),
    ),
    history: (options) => history(store, options, requireTenant),
    export: (options) => exportSnapshot(store, underLock, options),
  }
}

function tenantsOf(grants: readonly Grant[]): string[] {
  const giving = inForce(grants, Date.now()).filter(({ kind }) => kind !== 'denial')
  return sortedNames(giving.flatMap(({ tenant }) => tenant ?? []))
}

function effective({ grants, definitions, access }: View): string[] {
  const current = inForce(grants, Date.now())
  const denied = new DenialSet(namesOf(current, 'denial'))
  return sortedNames(entriesGivenBy(current, definitions)).filter(
    (name) => !denied.covers(name) || access.can(name),
  )
}
