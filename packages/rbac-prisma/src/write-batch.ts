import type { Grant, WriteBatch } from '@x/rbac-core'
import type { Models } from './client'
import { inChunks } from './in-chunks'
import { toGrantRow, whereAnyOf } from './rows'

/** A replaced row is deleted and inserted again, which takes two statements for any number of rows. */
export async function writeBatch(
  models: Models,
  { definitions, grants, changes }: WriteBatch,
): Promise<void> {
  const { rbacDefinition, rbacGrant, rbacChange } = models

  const oldDefinitions = definitions.flatMap(({ before }) => before ?? [])
  await inChunks(oldDefinitions, (refs) => rbacDefinition.deleteMany({ where: whereAnyOf(refs) }))
  for (const { userIds, ...where } of byTarget(grants.flatMap(({ before }) => before ?? []))) {
    await inChunks(userIds, (ids) => rbacGrant.deleteMany({ where: { ...where, userId: { in: ids } } }))
  }

  // Prisma itself splits an insert to fit the database's limit on parameters.
  const insert = (model: Models[keyof Models], data: object[]) =>
    data.length > 0 && model.createMany({ data })
  await insert(
    rbacDefinition,
    definitions.flatMap(({ after }) => after ?? []),
  )
  await insert(rbacGrant, grants.flatMap(({ after }) => after ?? []).map(toGrantRow))
  // Prisma reads `null` for a JSON column as the JSON value, so no diff is an absent one.
  await insert(
    rbacChange,
    changes.map(({ diff, ...entry }) => (diff ? { ...entry, diff } : entry)),
  )
}

function byTarget(grants: readonly Grant[]) {
  const targets = new Map<string, { kind: string; name: string; tenant: string; userIds: string[] }>()
  for (const { kind, name, tenant, userId } of grants.map(toGrantRow)) {
    const key = JSON.stringify([kind, name, tenant])
    const target = targets.get(key) ?? { kind, name, tenant, userIds: [] }
    targets.set(key, target)
    target.userIds.push(userId)
  }
  return targets.values()
}
