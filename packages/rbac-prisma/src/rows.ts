import type { Grant, GrantKind, Ref } from '@x/rbac-core'
import type { GrantRow } from './client'

/** Marks a grant that holds in every tenant. NULL cannot, because a unique key lets any number of NULLs in. */
export const NO_TENANT = ''

export function toGrantRow({ userId, kind, name, tenant, expiresAt }: Grant): GrantRow {
  return { userId, kind, name, tenant: tenant ?? NO_TENANT, expiresAt }
}

export function toGrant({ userId, kind, name, tenant, expiresAt }: GrantRow): Grant {
  return { userId, kind: kind as GrantKind, name, tenant: tenant === NO_TENANT ? null : tenant, expiresAt }
}

/** One `IN` list for each kind, which an index on kind and name serves. */
export function whereAnyOf(refs: readonly Ref[]): object {
  const kinds = new Set(refs.map(({ kind }) => kind))
  const namesOf = (kind: GrantKind) => refs.filter((ref) => ref.kind === kind).map(({ name }) => name)
  return { OR: Array.from(kinds, (kind) => ({ kind, name: { in: namesOf(kind) } })) }
}
