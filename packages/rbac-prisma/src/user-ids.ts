import type { UserIdQuery } from '@x/rbac-core'
import type { Models } from './client'
import { MAX_LIST } from './in-chunks'
import { providerOf } from './internals'
import { NO_TENANT, whereAnyOf } from './rows'

/** Past this many names, one query that may be slow is the better bet than one for each. */
const MAX_QUERIES = 24

export async function findUserIds(models: Models, query: UserIdQuery): Promise<string[]> {
  const { holding, tenant, exactly, after, limit } = query
  if (holding?.length === 0) return []

  async function page(filter: object): Promise<string[]> {
    const where = { ...(after !== undefined && { userId: { gt: after } }), ...filter }
    const rows = await models.rbacGrant.groupBy({
      by: ['userId'],
      where,
      orderBy: { userId: 'asc' },
      take: limit,
    })
    return rows.map(({ userId }) => userId)
  }

  // Sorted pages cannot be had in chunks. A list too long is left out, and the engine does the sifting.
  const held = holding && holding.length <= MAX_LIST ? whereAnyOf(holding) : {}
  if (tenant === undefined) return page(held)
  const here = tenant ?? NO_TENANT
  if (exactly) return page({ ...held, tenant: here })
  if (!holding || holding.length > MAX_QUERIES || providerOf(models) !== 'postgresql')
    return page({ ...held, tenant: { in: [NO_TENANT, here] } })

  // PostgreSQL knows that many grants hold everywhere and that many have this role, but not that none does both.
  // Hoping to fill the page early, it would read the whole table in order. Each of these has an index to itself.
  const pages = [tenant === null ? [] : await page({ ...held, tenant })]
  for (const { kind, name } of holding) pages.push(await page({ kind, name, tenant: NO_TENANT }))
  const found = pages.filter((ids) => ids.length > 0)
  // The database merges them, since only it knows the column's collation.
  return found.length > 1 ? page({ userId: { in: [...new Set(found.flat())] } }) : found.flat()
}
