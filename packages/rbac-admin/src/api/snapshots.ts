import type { SnapshotInput } from '@x/rbac-core'
import { toEntries } from './history'
import { parseJsonFile } from './json-file'
import { slice } from './paging'
import { outsideTenant, queryCount, type Call } from './request'

/** Roles and groups belong to no tenant, so a tenant's snapshot has only its grants. */
export async function download({ permission, tenant }: Call) {
  const snapshot = await permission.export()
  return tenant === undefined
    ? snapshot
    : {
        ...snapshot,
        roles: [],
        groups: [],
        grants: snapshot.grants.filter((grant) => grant.tenant === tenant),
      }
}

function uploaded({ req, tenant }: Call): SnapshotInput {
  // The application's own JSON parser may have been first.
  const snapshot = (Buffer.isBuffer(req.body) ? parseJsonFile(req.body) : req.body) as
    SnapshotInput | undefined
  const grants: readonly ({ tenant?: unknown } | null)[] = Array.isArray(snapshot?.grants)
    ? snapshot.grants
    : []
  const foreign = grants.findIndex((grant) => grant?.tenant !== tenant)
  if (tenant !== undefined && foreign !== -1) throw outsideTenant(`snapshot.grants[${foreign}]`, tenant)
  return snapshot as SnapshotInput
}

export async function preview(call: Call) {
  const changes = await call.asActor.previewImport(uploaded(call))
  return toEntries(call, slice(changes, queryCount(call.req, 'after')), call.tenant === undefined)
}

export const upload = (call: Call) => call.asActor.import(uploaded(call))
