import { EVERY_TENANT } from '@x/rbac-core'
import { insidersHolding, isInsider } from '../tenancy/insiders'
import { joinRefused, mayReceive } from '../tenancy/joining'
import { discreetExplanation } from '../tenancy/other-tenants'
import type { Me, Page, Rights, User } from './answers'
import { may, readableBy } from './guards'
import { cut, PAGE_SIZE, slice, type ReadIds } from './paging'
import {
  bodyOf,
  holdingHere,
  oneOf,
  outsideTenant,
  queryCount,
  queryText,
  readsOf,
  requiredText,
  type Call,
} from './request'
import { labelled, userIdFor } from './user-names'

const OUTSIDER = {
  allowed: false,
  outsider: true,
  reason: 'They have no grant in this tenant. What they may hold in all tenants is not shown',
  via: [],
}

/** The user in the query, with the grants that the actor may see. One who has none here is not named. */
async function askedUser(call: Call) {
  const { permission, tenant, confined } = call
  const id = await userIdFor(call, requiredText(call.req, 'user'))
  if (confined && tenant !== undefined && !(await isInsider(permission, tenant, id)))
    return { user: { id }, held: [], outsider: true }
  const held = holdingHere(call, await permission.get.grants(id))
  const [user = { id }] = tenant === undefined || held.length > 0 ? await labelled(call, [id]) : []
  return { user, held, outsider: false }
}

export async function pageOfUsers(call: Call, read: ReadIds): Promise<Page<User>> {
  const { items, next } = cut(
    await read({ after: queryText(call.req, 'after'), limit: PAGE_SIZE + 1 }),
    String,
  )
  return { items: await labelled(call, items), next }
}

export async function me(call: Call): Promise<Me> {
  const [user] = await labelled(call, [call.actorId])
  return { user: user as User, ...(await readableBy(call.permission, call)) }
}

/** For showing buttons. What counts is decided at each write. */
export async function rights(call: Call): Promise<Rights> {
  const { permission, tenant } = call
  return {
    assign: await may(permission, call, 'rbac:assign', tenant),
    define: await may(permission, call, 'rbac:define'),
    ...(tenant !== undefined && { defineOwn: await may(permission, call, 'rbac:define', tenant) }),
  }
}

export const users = (call: Call) => pageOfUsers(call, readsOf(call).get.users)

export function holders(call: Call) {
  const { permission, tenant, confined } = call
  const name = requiredText(call.req, 'permission')
  return pageOfUsers(
    call,
    confined && tenant !== undefined
      ? insidersHolding(permission, tenant, name)
      : (page) => permission.get.holders(name, { ...page, tenant: tenant ?? EVERY_TENANT }),
  )
}

export async function grants(call: Call) {
  const { user, held } = await askedUser(call)
  return { user, ...slice(held, queryCount(call.req, 'after')) }
}

export async function why(call: Call) {
  const { user, outsider } = await askedUser(call)
  const name = requiredText(call.req, 'permission')
  if (outsider) return { user, ...OUTSIDER }
  const explanation = await call.permission.explain(user.id, name, { tenant: call.tenant ?? EVERY_TENANT })
  return { user, ...discreetExplanation(call, explanation) }
}

export async function editGrant(call: Call): Promise<void> {
  const body = bodyOf(call.req, ['action', 'userId', 'kind', 'name', 'tenant', 'expiresAt'])
  const { userId, name, tenant = call.tenant, expiresAt } = body
  const kind = oneOf(body.kind, 'kind', ['role', 'permission', 'group', 'denial'])
  if (call.tenant !== undefined && tenant !== call.tenant) throw outsideTenant('That grant', call.tenant)
  if (oneOf(body.action, 'action', ['assign', 'revoke']) === 'revoke')
    return call.asActor.revoke[kind](userId, name, { tenant: tenant ?? EVERY_TENANT })
  if (!(await mayReceive(call, userId))) throw joinRefused(userId)
  return call.asActor.assign[kind](userId, name, { tenant: tenant ?? EVERY_TENANT, expiresAt })
}
