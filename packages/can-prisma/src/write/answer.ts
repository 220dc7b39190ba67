import type { Client, Row } from '../client/prisma'
import { planOf } from '../read/plan'
import { shape } from '../read/shape'
import { readAgain, rowsHolding } from '../rules/rows'
import type { Table } from '../rules/table'
import { canReturnRows } from './statements'

/** How a write answers with the rows that it stored. One that is not readable afterwards is `{}`. */
export async function answering(client: Client, table: Table, args: Row) {
  const plan = await planOf(client, table, args, table.readable)
  const isReturned = canReturnRows(table) && plan.relations.size === 0 && !plan.counts

  async function answer(rows: Row[], areReadable: boolean): Promise<Row[]> {
    const found = isReturned
      ? await readableAmong(client, table, rows, areReadable)
      : await readAgain(client, table, rows, table.filter(table.readable), plan.select)
    const shown = await shape(
      client,
      plan,
      found.filter((row) => row !== undefined),
    )
    let next = 0
    return found.map((row) => (row && shown[next++]) ?? {})
  }
  return { select: isReturned ? plan.select : {}, answer }
}

async function readableAmong(client: Client, table: Table, rows: Row[], allAre: boolean) {
  const readable = new Set(allAre ? rows : await rowsHolding(client, table, rows, table.readable))
  return rows.map((row) => (readable.has(row) ? row : undefined))
}
