import { joinFilters, type Filter } from '@x/can/internal'
import { argsOf } from '../args'
import type { Connection, Row } from '../client/prisma'
import { loadOne, notFound } from '../read/finds'
import { planOf, SHAPE_KEYS } from '../read/plan'
import { readableWhere, uniqueWhere } from '../read/where'
import { assuming } from '../rules/implied'
import type { Table } from '../rules/table'
import { refuse } from './refuse'
import { changeCount } from './statements'

/** The filter must admit only readable rows. */
function deleteRows(connection: Connection, table: Table, filter: Filter) {
  const permitted = assuming(table.verdict('delete').tree, table.readable)
  const deletable = joinFilters(true, [filter, table.filter(permitted)])
  return changeCount(connection, table, deletable, 'deleteMany')
}

export async function deleteMany(connection: Connection, table: Table, given: unknown) {
  return deleteRows(connection, table, readableWhere(table, argsOf(given, 'deleteMany', ['where']).where))
}

export async function deleteOne(connection: Connection, table: Table, given: unknown): Promise<Row> {
  const { client } = connection
  const args = argsOf(given, 'delete', ['where', ...SHAPE_KEYS])
  const filter = uniqueWhere(table, args.where)
  const row =
    (await loadOne(client, await planOf(client, table, args), filter)) ?? (await notFound(client, table))
  const { count } = await deleteRows(connection, table, filter)
  return count > 0 ? row : refuse(client, table, 'delete', filter, new Map())
}
