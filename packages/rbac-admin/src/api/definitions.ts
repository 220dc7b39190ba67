import type { Catalogue, Step } from '@x/rbac-core'
import type { Cell, Matrix, Page } from './answers'
import { matcher, slice } from './paging'
import { badRequest, bodyOf, oneOf, queryCount, queryText, type Call } from './request'
import { permissionsOfRoutes } from './routes'

const COLUMNS = 8
const byName = new Intl.Collator('en', { numeric: true }).compare

function knownPermissions(call: Call, { definitions }: Catalogue, search: string | undefined): string[] {
  const all = new Set([
    'rbac:assign',
    'rbac:define',
    'rbac:read',
    ...(call.options.permissions ?? []),
    ...permissionsOfRoutes(call.req),
  ])
  for (const { permissions } of definitions) for (const name of permissions) all.add(name)
  return [...all].filter(matcher(search)).sort(byName)
}

function toCell(via: Step[], name: string): Cell {
  const [source, entry] = via.slice(-2)
  if (!source || !entry) return null
  const from = via.length > 2 ? source.name : undefined
  const wildcard = entry.name === name ? undefined : entry.name
  return { direct: from === undefined && wildcard === undefined, from, wildcard }
}

export async function matrix(call: Call): Promise<Matrix> {
  const { req, permission } = call
  const catalogue = await permission.catalogue()
  const matches = matcher(queryText(req, 'holder'))
  const holders = catalogue.definitions
    .filter(({ name }) => matches(name))
    .map(({ kind, name, inherits }) => ({ kind, name, inherits }))
  const columns = slice(holders, queryCount(req, 'afterColumn'), COLUMNS)

  // A name that nothing has yet gets a row when it is searched for, which is how it is first granted.
  const search = queryText(req, 'permission')
  const known = knownPermissions(call, catalogue, search)
  const rows = slice(
    search === undefined || known.includes(search) ? known : [...known, search],
    queryCount(req, 'after'),
  )
  const items = rows.items.map((name) => ({
    name,
    cells: columns.items.map((holder) => toCell(catalogue.via(holder, name), name)),
  }))
  return { columns, rows: { ...rows, items } }
}

/** Suggestions for a field. */
export async function names(call: Call): Promise<Page<string>> {
  const kind = oneOf(queryText(call.req, 'kind'), 'kind', ['role', 'group', 'permission'])
  const [catalogue, search] = [await call.permission.catalogue(), queryText(call.req, 'search')]
  if (kind === 'permission') return slice(knownPermissions(call, catalogue, search))
  return slice(
    catalogue.definitions.flatMap((each) => (each.kind === kind ? each.name : [])).filter(matcher(search)),
  )
}

/** Each action changes only what it names, so two administrators cannot undo each other's work. */
export async function editDefinition({ req, asActor }: Call): Promise<void> {
  const { name, value, ...body } = bodyOf(req, ['action', 'kind', 'name', 'value'])
  const kind = oneOf(body.kind, 'kind', ['role', 'group'])
  const action = oneOf(body.action, 'action', [
    'create',
    'remove',
    'grant',
    'revoke',
    ...(kind === 'role' ? (['inherit', 'disinherit'] as const) : []),
  ])
  if (value !== undefined && (action === 'create' || action === 'remove'))
    throw badRequest(`"${action}" takes no "value"`)
  const writes = kind === 'role' ? asActor.roles : asActor.groups
  if (action === 'create')
    await asActor.import({ version: 1, roles: [], grants: [], [`${kind}s`]: [{ name, permissions: [] }] })
  else if (action === 'remove') await writes.remove(name)
  else if (action === 'grant' || action === 'revoke') await writes[action](name, value)
  else await asActor.roles[action](name, value)
}
