import { createPermission, type ExportOptions, type Snapshot } from '@x/rbac-core'
import { adapter } from './adapter'

/** As long as Mongoose holds a query back while it connects. */
export const engine = createPermission({ adapter, timeoutMs: 10_000 })

/**
 * Everything in the five collections, for `import` into the Rbac schema.
 *
 * @example
 * await permission.import(await exportSnapshot())
 */
export function exportSnapshot(options?: ExportOptions): Promise<Snapshot> {
  return createPermission({ adapter, timeoutMs: 600_000 }).export(options)
}
