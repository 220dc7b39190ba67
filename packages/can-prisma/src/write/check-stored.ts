import { forbidden, GuardedClientError, join, refusalOf, schemaFilter, type Tree } from '@x/can/internal'
import type { Client, Row } from '../client/prisma'
import { not } from '../read/where'
import { assuming } from '../rules/implied'
import { keyFilter, rowsPassing } from '../rules/rows'
import { tableOf, type Table } from '../rules/table'
import { permittedBy, type Change } from './change'
import { badLink, readableLinks } from './links'

/** The rows that a write has stored, by subject. Each has its key. */
export type Written = Map<string, Row[]>

export interface Stored {
  table: Table
  action: 'create' | 'update'
  rows: Row[]
  fields: Change['fields']
  /** The relations that now point at a record. */
  links: string[]
  /** Those of them that the caller has set. */
  named: string[]
  /** What its nested writes stored. */
  nested: Written
}

export const conflict = (table: Table) =>
  new GuardedClientError('CONFLICT', `The ${table.subject} changed meanwhile. Try again`)

/**
 * Asks the database whether the rows, as they are stored now, meet the rules. No row may vouch for itself: a new share
 * would otherwise make its writer a manager, who may write shares. What was written with it counts only as its own parts.
 */
export async function checkStored(
  client: Client,
  { table, action, rows, fields, links, named, nested }: Stored,
): Promise<void> {
  const { rules } = table
  function counts(subject: string, isDirect: boolean) {
    const isOwn = subject === table.subject
    const suspects = [...(isOwn ? rows : []), ...(isDirect && !isOwn ? [] : (nested.get(subject) ?? []))]
    return not(keyFilter(tableOf(rules, subject), suspects))
  }
  async function holds(tree: Tree): Promise<boolean> {
    const filter = schemaFilter(rules.schema, table.subject, tree, { counts })
    return (await rowsPassing(client, table, rows, filter)).length === rows.length
  }

  const linked = readableLinks(table, links)
  const permitted = permittedBy(table, action, fields)
  if (await holds(join(true, [assuming(linked, permitted), permitted]))) return
  if (!(await holds(linked))) throw badLink(table, named)
  const refusal = await refusalOf(rules.inside, [action, table.subject], fields, holds)
  if (!refusal) throw conflict(table)
  throw action === 'update'
    ? forbidden(`After this change: ${refusal.message}`, refusal.deniedFields)
    : refusal
}

/** Nested writes may add rows of the same model, which come later. */
export const rowsIn = (written: Written, table: Table) => written.get(table.subject) ?? []
