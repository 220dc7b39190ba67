import { EVERY_TENANT, type Change, type Grant } from '@x/rbac-core'
import { mapInBatches } from '../api/in-batches'
import { isInForce } from '../api/in-force'
import { pagesOf } from '../api/paging'
import { holdingHere, type Call } from '../api/request'
import { labelled } from '../api/user-names'
import { tenantCell } from '../csv/tenant-cell'
import { insiders } from '../tenancy/insiders'
import { contentsFor } from './contents'
import { originsOf } from './origins'
import { renamesIn, type IsRename } from './renames'

const USERS_AT_ONCE = 100

export const HEADER = [
  'User',
  'Name',
  'Tenant',
  'Permission',
  'Access',
  'Through',
  'Role or group',
  'Inherited from',
  'Granted by',
  'Granted by name',
  'Granted at',
  'Until',
]

async function readUser(call: Call, userId: string, isRename: IsRename) {
  const all = (await call.permission.get.grants(userId)).filter(isInForce)
  const grants = holdingHere(call, all)
  const hasDenials = all.some(({ kind }) => kind === 'denial')
  return { userId, grants, hasDenials, origins: await originsOf(call, userId, grants, isRename) }
}

function originCells(origin: Change | undefined, labels: Map<string, string | undefined>): string[] {
  if (!origin) return ['', 'Not in this history', '']
  const { actorId, at } = origin
  return [actorId ?? '', actorId === null ? 'The application' : (labels.get(actorId) ?? ''), at.toISOString()]
}

function grantCells({ kind, name, own }: Grant): string[] {
  return [own ? 'own role' : kind, kind === 'role' || kind === 'group' ? name : '']
}

/** The rows of one grant at a time. Only one page of users is ever in memory. */
export async function* reviewRows(call: Call): AsyncGenerator<string[][]> {
  const { permission, tenant } = call
  const read = tenant === undefined ? permission.get.users : insiders(permission, tenant)
  const isRename = renamesIn(permission)
  for await (const ids of pagesOf(read, { limit: USERS_AT_ONCE })) {
    const users = await mapInBatches(ids, (userId) => readUser(call, userId, isRename))
    const actors = users.flatMap(({ origins }) =>
      [...origins.values()].flatMap(({ actorId }) => actorId ?? []),
    )
    const named = await labelled(call, [...new Set([...ids, ...actors])])
    const labels = new Map(named.map(({ id, label }) => [id, String(label ?? '')]))
    const contentsOf = await contentsFor(call)

    for (const { userId, grants, hasDenials, origins } of users) {
      for (const grant of grants) {
        const access =
          hasDenials &&
          (await permission.for(userId, { tenant: tenant ?? grant.tenant ?? EVERY_TENANT, scopes: ['*'] }))
        const isDenied = (name: string) =>
          grant.kind === 'denial' || (access && name !== '' && !access.can(name))
        const held = await contentsOf(grant)
        // A role without permissions still passes the guard `hasRole`.
        yield (held.length > 0 ? held : [{ permission: '' }]).map(({ permission: name, from = '' }) => [
          userId,
          labels.get(userId) ?? '',
          tenantCell(grant.tenant),
          name,
          isDenied(name) ? 'denied' : 'allowed',
          ...grantCells(grant),
          from,
          ...originCells(origins.get(grant), labels),
          grant.expiresAt?.toISOString() ?? '',
        ])
      }
    }
  }
}
