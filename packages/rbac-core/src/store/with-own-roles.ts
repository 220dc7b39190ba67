import { keyOf } from '../decide/definitions'
import { isOwn, ownerOf } from '../decide/own-roles'
import { PermissionError } from '../permission-error'
import type { Definition, DefinitionKind, Ref } from '../types/records'
import type {
  AdapterReads,
  AdapterTransaction,
  Edit,
  TenantRole,
  TenantRoleReads,
  WriteBatch,
} from './adapter'
import { checkDefinition, type RunCall } from './checked-reads'
import { inPages, PAGE_SIZE } from './in-pages'
import type { Reads } from './reads'

/** Joins the two places where an adapter keeps definitions. `stored` may only say why there is no second. */
export function withOwnRoles(shared: AdapterReads, stored: TenantRoleReads | string, run: RunCall): Reads {
  const stepLeft = async () => (typeof stored === 'string' ? stored : run(() => stored.stepLeft()))

  async function requireOwnRoles(): Promise<void> {
    const step = await stepLeft()
    if (step !== undefined) throw new PermissionError(step, 'UNSUPPORTED')
  }

  async function findOwnRoles(tenants?: readonly string[]): Promise<Definition[]> {
    if (typeof stored === 'string' || tenants?.length === 0 || (await stepLeft()) !== undefined) return []
    const found: Definition[][] = []
    for (const page of inPages(tenants ? [...new Set(tenants)] : await allTenants(stored, run))) {
      const asked = new Set(page)
      const rows = await run(() => stored.find(page))
      found.push(rows.filter(({ tenant }) => asked.has(tenant)).map(toDefinition))
    }
    return found.flat().filter(isOwn)
  }

  // A process of 0.1.0 can be made to define a shared role with a marked name. Nothing here refers to it.
  const findShared: Reads['findDefinitions'] = async (refs) =>
    (await shared.findDefinitions(refs)).filter((definition) => !isOwn(definition))

  const reads: Reads = {
    ...shared,
    requireOwnRoles,
    findOwnRoles,
    findDefinitions: (refs) =>
      refs?.some(isOwn) ? findAmongBoth(reads, refs, findShared) : findShared(refs),
  }
  return reads
}

/** All the shared definitions, and the own roles of these tenants, or of all. */
export async function sharedAndOwn(source: Reads, tenants?: readonly string[]): Promise<Definition[]> {
  return (await source.findDefinitions()).concat(await source.findOwnRoles(tenants))
}

/** For `refs` of which some name tenants' own roles. */
export async function findAmongBoth(
  source: Reads,
  refs: readonly Ref<DefinitionKind>[],
  findShared: Reads['findDefinitions'],
): Promise<Definition[]> {
  // To answer that the role does not exist would let a lesser administrator take it from anybody.
  await source.requireOwnRoles()
  const [asked, others] = [new Set(refs.map(keyOf)), refs.filter((ref) => !isOwn(ref))]
  const own = await source.findOwnRoles(refs.flatMap((ref) => ownerOf(ref) ?? []))
  return own
    .filter((role) => asked.has(keyOf(role)))
    .concat(others.length > 0 ? await findShared(others) : [])
}

export async function writeWithOwnRoles(transaction: AdapterTransaction, batch: WriteBatch): Promise<void> {
  const isOwnEdit = ({ before, after }: Edit<Definition>) => isOwn(after ?? before)
  await transaction.write({ ...batch, definitions: batch.definitions.filter((edit) => !isOwnEdit(edit)) })
  const edits = batch.definitions
    .filter(isOwnEdit)
    .map(({ before, after }) => ({ before: before && toRow(before), after: after && toRow(after) }))
  if (edits.length > 0) await transaction.writeTenantRoles?.(edits as Edit<TenantRole>[])
}

async function allTenants(stored: TenantRoleReads, run: RunCall): Promise<string[]> {
  const tenants: string[] = []
  let page: string[] = []
  do {
    const after = page.at(-1)
    page = await run(() => stored.findTenants({ after, limit: PAGE_SIZE }))
    tenants.push(...page)
  } while (page.length >= PAGE_SIZE)
  return tenants
}

function toDefinition({ tenant, name, permissions, inherits }: TenantRole): Definition {
  return checkDefinition({ kind: 'role', name, tenant, permissions, inherits })
}

function toRow({ tenant, name, permissions, inherits }: Definition): TenantRole {
  return { tenant: tenant as string, name, permissions, inherits }
}
