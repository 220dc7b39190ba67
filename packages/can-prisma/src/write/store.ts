import { evaluate, joinFilters, unsupported, type Filter } from '@x/can/internal'
import { deeper } from '../args'
import type { Client, Row } from '../client/prisma'
import { assuming } from '../rules/implied'
import { selecting } from '../rules/rows'
import type { Table } from '../rules/table'
import { checkInRows, needsCheck } from './at-risk'
import { permittedBy, readChange, type Change } from './change'
import { checkStored, type Written } from './check-stored'
import { checkScope, resolveColumns, within, type Writer } from './foreign-keys'
import { linksAmong, linksSetIn, refusingMissingLinks } from './links'
import { addTo, writeRelated } from './nested'
import { refuse, refuseOutright } from './refuse'
import { insertRows, updateRows } from './statements'

// The steps of a write. Where one stores first and checks afterwards, its caller makes them atomic.

/** The key, and the columns that other rows refer to. */
function identifying({ model, rules }: Table): string[] {
  const referenced = Object.values(model.relations).flatMap(
    ({ type, opposite }) => rules.schema.models[type]?.relations[opposite]?.references ?? [],
  )
  return [...model.key, ...referenced]
}

const foreignKeys = ({ model }: Table) => Object.values(model.relations).flatMap(({ fields }) => fields)

export function writerOn(client: Client, outer = 0): Writer {
  const inner = () => writerOn(client, deeper(outer))
  return {
    client,
    async create(table, data, link) {
      const change = readChange(table, 'create', data)
      if (link) {
        if ([link.name, ...Object.keys(link.columns)].some((name) => change.fields.has(name)))
          throw unsupported(`A nested ${table.subject} gets its ${link.name} from the record that it is in`)
        Object.assign(change.columns, link.columns)
        change.fields.set(link.name, table.link('create', link.name))
      }
      return insert(inner(), table, [change], {}, { parent: link?.name })
    },
    async update(table, filter, data) {
      const change = readChange(table, 'update', data)
      const written = await modify(inner(), table, filter, change, {})
      return written.get(table.subject)?.length
        ? written
        : refuse(client, table, 'update', filter, change.fields)
    },
  }
}

export async function insert(
  writer: Writer,
  table: Table,
  changes: Change[],
  wanted: Row,
  { parent, skipDuplicates }: { parent?: string; skipDuplicates?: boolean } = {},
): Promise<Written> {
  const fields = new Map(changes.flatMap((change) => [...change.fields]))
  await refuseOutright(table, 'create', fields)
  const data = []
  for (const change of changes) {
    const { columns, scope } = await resolveColumns(writer, table, change)
    data.push({ ...scope, ...columns })
  }

  const select = { ...wanted, ...selecting([...identifying(table), ...foreignKeys(table)]) }
  // The row that it is nested in may be readable only once its parts are there. It gets its own check.
  const links = linksAmong(table, foreignKeys(table)).filter((name) => name !== parent)
  const named = linksSetIn(table, data)
  const rows = await refusingMissingLinks(
    insertRows(writer.client, table, data, select, skipDuplicates),
    table,
    named,
  )
  const nested =
    rows[0] && changes[0]
      ? await writeRelated(writer, table, rows[0], changes[0].after)
      : new Map<string, Row[]>()
  await checkStored(writer.client, { table, action: 'create', rows, fields, links, named, nested })
  return addTo(new Map([[table.subject, rows]]), nested)
}

/** The filter for an update of those rows that the rules admit. The given one must admit only readable rows. */
export function updatable(table: Table, filter: Filter, { fields }: Change, columns: Row): Filter {
  const fixed = identifying(table).find((name) => name in columns)
  if (fixed)
    throw unsupported(
      `${table.subject}.${fixed} identifies the record, so the guarded client does not update it`,
    )
  const permitted = assuming(permittedBy(table, 'update', fields), table.readable)
  return joinFilters(true, [filter, table.filter(permitted)])
}

export async function modify(
  writer: Writer,
  table: Table,
  filter: Filter,
  change: Change,
  wanted: Row,
): Promise<Written> {
  const { client } = writer
  const { columns: data, scope } = await resolveColumns(writer, table, change)
  await checkScope(client, table, filter, scope)
  const links = linksAmong(table, Object.keys(data))
  const quick = checkInRows(table, change)
  const select = { ...wanted, ...selecting([...identifying(table), ...(quick?.columns ?? [])]) }
  const writing = updateRows(
    client,
    table,
    updatable(table, within(filter, scope), change, data),
    data,
    select,
  )
  const rows = await refusingMissingLinks(writing, table, links)
  const nested = rows[0] ? await writeRelated(writer, table, rows[0], change.after) : new Map<string, Row[]>()
  const isSettled = quick && rows.every((row) => evaluate(quick.tree, row, () => true))
  if (!isSettled && needsCheck(table, change))
    await checkStored(client, {
      table,
      action: 'update',
      rows,
      fields: change.fields,
      links,
      named: links,
      nested,
    })
  return addTo(new Map([[table.subject, rows]]), nested)
}
