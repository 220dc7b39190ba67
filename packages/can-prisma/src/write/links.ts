import { forbidden, join, type Tree } from '@x/can/internal'
import type { Row } from '../client/prisma'
import { behind } from '../rules/implied'
import { tableOf, type Table } from '../rules/table'

// The records that a written row points at, each of which must be readable.

/** The same for a hidden record as for a missing one, for which the database does not say which link it is. */
export function badLink(table: Table, links: string[]): Error {
  const message = `This ${table.subject} points at a record that does not exist, or that you may not read`
  return forbidden(links.length > 0 ? `${message}. See ${links.join(', ')}` : message, links)
}

export const readableLinks = (table: Table, links: string[]) =>
  join(
    true,
    links.map((name) => readableLink(table, name)),
  )

function readableLink({ model, rules }: Table, path: string): Tree {
  const { type, fields } = model.relations[path] ?? { type: '', fields: [] }
  const where = tableOf(rules, type).readable
  const isUnset = fields.map((name): Tree => ({
    op: 'null',
    path: name,
    keys: undefined,
    values: [],
    type: undefined,
  }))
  return where === true || join(false, [...isUnset, behind(path, where)])
}

/** The relations whose whole foreign key has a value in one of the rows. */
export function linksSetIn(table: Table, rows: Row[]): string[] {
  const { relations } = table.model
  const isSet = (name: string) =>
    rows.some((row) => relations[name]?.fields.every((field) => row[field] != null))
  return linksAmong(table, rows.flatMap(Object.keys)).filter(isSet)
}

/** The relations whose foreign key is among the columns. */
export function linksAmong({ model }: Table, columns: readonly string[]): string[] {
  return Object.keys(model.relations).filter((name) =>
    model.relations[name]?.fields.some((field) => columns.includes(field)),
  )
}

export const refusingMissingLinks = <T>(write: Promise<T>, table: Table, links: string[]) =>
  write.catch((error: { code?: string }) => {
    throw error.code === 'P2003' ? badLink(table, links) : (error as Error)
  })
