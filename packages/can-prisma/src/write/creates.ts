import { argsOf, listOf } from '../args'
import type { Connection, Row } from '../client/prisma'
import { SHAPE_KEYS } from '../read/plan'
import { assuming } from '../rules/implied'
import type { Table } from '../rules/table'
import { answering } from './answer'
import { flatChange, readChange } from './change'
import { rowsIn } from './check-stored'
import { hidingDuplicates, refuseByColumns } from './duplicates'
import { insert, writerOn } from './store'

/** Whether a row that has passed the check for `create` has thereby passed that for `read`. */
const areNewRowsReadable = (table: Table) => assuming(table.readable, table.verdict('create').tree) === true

export async function create(
  { client, atomic }: Connection,
  table: Table,
  given: unknown,
): Promise<Row | undefined> {
  const args = argsOf(given, 'create', ['data', ...SHAPE_KEYS])
  const change = readChange(table, 'create', args.data ?? {})
  const { select, answer } = await answering(client, table, args)
  const written = await hidingDuplicates(
    client,
    table,
    [change],
    atomic((each) => insert(writerOn(each.client), table, [change], select)),
  )
  return (await answer(rowsIn(written, table).slice(0, 1), areNewRowsReadable(table)))[0]
}

async function insertMany(
  { client, atomic }: Connection,
  table: Table,
  args: Row,
  select: Row,
): Promise<Row[]> {
  const changes = listOf(args.data).map((data) => flatChange(table, 'create', data))
  const options = { skipDuplicates: args.skipDuplicates === true }
  const creating = atomic(async (each) => {
    const rows = rowsIn(await insert(writerOn(each.client), table, changes, select, options), table)
    // That a row was skipped tells of a duplicate too.
    if (rows.length < changes.length) await refuseByColumns(each.client, table, changes)
    return rows
  })
  return hidingDuplicates(client, table, changes, creating)
}

export async function createMany(connection: Connection, table: Table, given: unknown) {
  const args = argsOf(given, 'createMany', ['data', 'skipDuplicates'])
  return { count: (await insertMany(connection, table, args, {})).length }
}

export async function createManyAndReturn(
  connection: Connection,
  table: Table,
  given: unknown,
): Promise<Row[]> {
  const args = argsOf(given, 'createManyAndReturn', ['data', 'skipDuplicates', ...SHAPE_KEYS])
  const { select, answer } = await answering(connection.client, table, args)
  return answer(await insertMany(connection, table, args, select), areNewRowsReadable(table))
}
