import { XError } from '@x/core'
import { EVERY_TENANT, type SnapshotInput } from '@x/rbac-core'
import type { Response } from 'express'
import type { AssignmentsPreview, UploadLine } from '../api/answers'
import { tooLarge, unauthorized, type Call } from '../api/request'
import { rights } from '../api/users'
import { csvLimits } from '../options'
import { discreetError } from '../tenancy/other-tenants'
import { keyOf, readAssignments, type Wanted } from './read-assignments'
import { withRefusedRow } from './refused-row'

function fileOf({ req, options }: Call): Buffer {
  // The application's own parser may have been first, with another limit.
  const body: unknown = typeof req.body === 'string' ? Buffer.from(req.body) : req.body
  const bytes = Buffer.isBuffer(body) ? body : Buffer.alloc(0)
  const { maxCsvBytes } = csvLimits(options)
  if (bytes.length > maxCsvBytes) throw tooLarge(maxCsvBytes)
  return bytes
}

function snapshotOf(rows: Wanted[]): SnapshotInput {
  const grants: SnapshotInput['grants'] = rows.map(({ userId, role, tenant, expiresAt }) => ({
    userId,
    kind: 'role',
    name: role,
    tenant: tenant ?? EVERY_TENANT,
    expiresAt,
  }))
  return { version: 1, roles: [], grants }
}

/** The file as a snapshot, the writes to import it with, and what to catch their refusal with. */
async function uploaded(call: Call) {
  // Before any user is looked up.
  if (!(await rights(call)).assign) throw unauthorized('An upload needs the permission rbac:assign')
  const { wanted, rowCount } = await readAssignments(call, fileOf(call))
  const rows = [...wanted.values()]
  const writes = call.tenant === undefined ? call.asActor : call.asActor.tenant(call.tenant)
  async function refuse(error: unknown): Promise<never> {
    throw await withRefusedRow(error, rows, (some) => writes.previewImport(snapshotOf(some)))
  }
  return { wanted, rowCount, snapshot: snapshotOf(rows), writes, refuse }
}

export async function previewAssignments(call: Call): Promise<AssignmentsPreview> {
  const { wanted, rowCount, snapshot, writes, refuse } = await uploaded(call)
  const changes = (await writes.previewImport(snapshot).catch(refuse))
    .flatMap(({ userId, name, tenant }) => wanted.get(keyOf(userId, name, tenant)) ?? [])
    .map(({ row, user, role, tenant, expiresAt, newUser }) => ({
      row,
      user,
      role,
      tenant,
      expiresAt: expiresAt && expiresAt.toISOString(),
      newUser,
    }))
  return { changes, unchanged: rowCount - changes.length }
}

/** The whole file is vetted before the first step, so a refusal is an ordinary error, and writes nothing. */
export async function applyAssignments(call: Call, res: Response): Promise<void> {
  const { snapshot, writes, refuse } = await uploaded(call)
  function send(line: UploadLine): void {
    // Compression and proxies would hold the lines back.
    if (!res.headersSent)
      res
        .type('application/x-ndjson')
        .set({ 'Cache-Control': 'no-store, no-transform', 'X-Accel-Buffering': 'no' })
    res.write(`${JSON.stringify(line)}\n`)
  }

  try {
    send({ assigned: (await writes.import(snapshot, { inSteps: true, onProgress: send })).grants })
  } catch (error) {
    if (!res.headersSent) return refuse(error)
    send({ error: stopped(discreetError(call, error)) })
  }
  res.end()
}

/** As `errorHandler` does, it shows a refusal, and only logs a failure. */
function stopped(error: unknown): { code?: string; detail: string } {
  const { code, status = 500, message = '' } = (error instanceof XError ? error : {}) as Partial<XError>
  if (status >= 500) console.error(error)
  return { code, detail: status < 500 ? message : 'The server could not go on' }
}
