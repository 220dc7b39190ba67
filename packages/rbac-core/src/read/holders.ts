import { byKey, definitionsGranting } from '../decide/definitions'
import { inForce, inTenant } from '../decide/grants'
import { namesCovering } from '../decide/name-set'
import { marked } from '../decide/own-roles'
import { UserAccess } from '../decide/user-access'
import { readNameOf } from '../input/definitions'
import { readInteger, readOptions } from '../input/fields'
import { readId } from '../input/ids'
import { readName } from '../input/names'
import { readTenant, readTenantKey } from '../input/tenant'
import type { UserIdQuery } from '../store/adapter'
import { PAGE_SIZE, usersWithGrants } from '../store/in-pages'
import type { Reads } from '../store/reads'
import { sharedAndOwn } from '../store/with-own-roles'
import type { Grant, Ref } from '../types/records'

function readPage(given: { after?: unknown; limit?: unknown }) {
  return {
    after: given.after === undefined ? undefined : readId(given.after, 'after'),
    limit: given.limit === undefined ? Infinity : readInteger(given.limit, 'limit', 1),
  }
}

/** The database narrows down the candidates, and `accepts` decides on each. */
async function sift(
  source: Reads,
  query: UserIdQuery,
  accepts: (grants: Grant[]) => boolean,
): Promise<string[]> {
  const found: string[] = []
  for await (const [userId, grants] of usersWithGrants(source, {
    ...query,
    limit: Math.min(query.limit, PAGE_SIZE),
  })) {
    if (accepts(grants)) found.push(userId)
    if (found.length === query.limit) break
  }
  return found
}

export async function users(source: Reads, options: unknown, requireTenant: boolean): Promise<string[]> {
  const given = readOptions(options, ['tenant', 'after', 'limit'])
  const tenant = readTenantKey(given, requireTenant)
  return sift(source, { ...readPage(given), ...(tenant !== null && { tenant, exactly: true }) }, (grants) =>
    grants.some((grant) => tenant === null || grant.tenant === tenant),
  )
}

export async function members(source: Reads, tenant: string, options: unknown): Promise<string[]> {
  const given = readOptions(options, ['role', 'after', 'limit'])
  const role = given.role === undefined ? undefined : readNameOf('role', given.role, 'role')
  const holding =
    role === undefined ? undefined : [role, marked(role)].map((name): Ref => ({ kind: 'role', name }))
  const counts = ({ kind, name }: Grant) =>
    holding?.some((ref) => ref.kind === kind && ref.name === name) ?? kind !== 'denial'
  return sift(source, { ...readPage(given), holding, tenant, exactly: true }, (grants) =>
    inForce(grants, Date.now()).some((grant) => grant.tenant === tenant && counts(grant)),
  )
}

/** The same code that answers a check decides on each candidate. */
export async function holders(source: Reads, value: unknown, options: unknown, requireTenant: boolean) {
  const name = readName(value, 'The permission name')
  const given = readOptions(options, ['tenant', 'after', 'limit'])
  const [tenant, page] = [readTenant(given.tenant, requireTenant), readPage(given)]

  const all = await sharedAndOwn(source, tenant === null ? [] : [tenant])
  const definitions = byKey(all)
  const direct = namesCovering(name).map((entry): Ref => ({ kind: 'permission', name: entry }))
  const holding = direct.concat(definitionsGranting(name, all))
  return sift(source, { ...page, holding, tenant }, (grants) =>
    new UserAccess(inTenant(grants, tenant), definitions).can(name),
  )
}
