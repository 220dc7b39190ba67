import { show } from '@x/core/options'
import type { Grant } from '@x/rbac-core'
import { isInForce } from '../api/in-force'
import { unauthorized, type Call } from '../api/request'

// To add a user is to see their label, so `mayJoin` lets the application say who can be added.

/** Asks `mayJoin`, unless the user's grants in the tenant make that needless. */
async function admits(call: Call, userId: string, isNeedless: (held: Grant[]) => boolean): Promise<boolean> {
  const { confined, tenant, permission, options, req } = call
  if (!confined || tenant === undefined || !options.mayJoin) return true
  const held = await permission.tenant(tenant).get.grants(userId)
  return isNeedless(held) || (await options.mayJoin(String(userId), tenant, req)) === true
}

const isMember = (held: Grant[]) => held.some((grant) => grant.kind !== 'denial' && isInForce(grant))

export const mayReceive = (call: Call, userId: string) => admits(call, userId, isMember)

/** A former member is still listed in the tenant, so to find them tells nothing new. */
export const mayBeFound = (call: Call, userId: string) => admits(call, userId, (held) => held.length > 0)

export type GrantRow = Partial<Record<'kind' | 'name' | 'expiresAt', unknown>>

const repeats = (row: GrantRow, { kind, name, expiresAt }: Grant) =>
  row.kind === kind && row.name === name && (row.expiresAt ?? null) === (expiresAt?.toISOString() ?? null)

/** A tenant's own snapshot has its expired grants and its denials. Rows that only repeat them give nothing. */
export const mayImport = (call: Call, userId: string, rows: GrantRow[]) =>
  admits(
    call,
    userId,
    (held) => isMember(held) || rows.every((row) => held.some((grant) => repeats(row, grant))),
  )

export const cannotJoin = (user: string) => `The user ${show(user)} cannot be added to this tenant`

export const joinRefused = (userId: string) => unauthorized(cannotJoin(userId))
