import { useState } from 'preact/hooks'
import type { Cell, Holder, Matrix } from '../../src/api/answers'
import { useAction, useApi, usePaging } from '../loading'
import { Choice, Field, submitted } from '../parts/forms'
import { Empty, Loaded, Notice, Pager } from '../parts/states'
import { useScope } from '../scope'
import { HolderPanel, type Edit } from './holder-panel'

function describe(cell: Cell): { look: string; sign: string; words: string } {
  if (!cell) return { look: 'none', sign: '', words: 'not held' }
  if (cell.direct) return { look: 'direct', sign: '✓', words: 'direct' }
  const through = cell.wildcard ? ` through ${cell.wildcard}` : ''
  if (cell.from) return { look: 'indirect', sign: '↓', words: `inherited from ${cell.from}${through}` }
  return { look: 'indirect', sign: '∗', words: `held${through}` }
}

export function MatrixView() {
  const { call, rights } = useScope()
  const [permission, setPermission] = useState('')
  const [holder, setHolder] = useState('')
  const [chosen, setChosen] = useState<Holder>()
  const [rowPaging, columnPaging] = [usePaging(permission), usePaging(holder)]
  const matrix = useApi<Matrix>(
    'matrix',
    { permission, holder, after: rowPaging.after, afterColumn: columnPaging.after },
    120,
  )
  const { run, outcome } = useAction(matrix.reload)
  const edit: Edit = ({ kind, name }, action, value, success) =>
    run(() => call('definitions', {}, { action, kind, name, value }), success)
  const open = matrix.data?.columns.items.find(
    ({ kind, name }) => kind === chosen?.kind && name === chosen.name,
  )

  function toggle(column: Holder, name: string, cell: Cell) {
    if (cell?.direct) edit(column, 'revoke', name, `Took ${name} from ${column.name}.`)
    else edit(column, 'grant', name, `Gave ${name} to ${column.name}.`)
  }

  return (
    <>
      <h1>Roles and groups</h1>
      <p class="quiet">
        They are shared by all tenants.{' '}
        {rights.define
          ? 'Select a cell to give or take a permission, or a name to edit it.'
          : 'Editing them needs rbac:define.'}
      </p>
      <div class="row">
        <Field
          label="Permission"
          type="search"
          placeholder="Search, or type a new one"
          onText={setPermission}
        />
        <Field label="Role or group" type="search" placeholder="Search" onText={setHolder} />
      </div>
      <Notice outcome={outcome} />
      {open && <HolderPanel holder={open} edit={edit} onClose={() => setChosen(undefined)} />}
      <Loaded from={matrix}>
        {({ columns, rows }) =>
          columns.items.length === 0 ? (
            <Empty>{holder ? 'No role or group matches.' : 'There are no roles or groups yet.'}</Empty>
          ) : (
            <>
              <Pager page={columns} paging={columnPaging} of="roles and groups" />
              <div class="scroll" tabIndex={0} role="region" aria-label="Matrix">
                <table class="matrix">
                  <thead>
                    <tr>
                      <th scope="col">Permission</th>
                      {columns.items.map((column) => (
                        <th key={column.kind + column.name} scope="col">
                          <small>{column.kind}</small>
                          <button class="link" onClick={() => setChosen(column)}>
                            {column.name}
                          </button>
                        </th>
                      ))}
                    </tr>
                  </thead>
                  <tbody>
                    {rows.items.map(({ name, cells }) => (
                      <tr key={name}>
                        <th scope="row">
                          <code>{name}</code>
                        </th>
                        {columns.items.map((column, index) => {
                          const cell = cells[index] ?? null
                          const { look, sign, words } = describe(cell)
                          return (
                            <td key={index}>
                              <button
                                class={`cell ${look}`}
                                title={words}
                                aria-label={`${column.name}, ${name}: ${words}`}
                                disabled={!rights.define}
                                onClick={() => toggle(column, name, cell)}
                              >
                                {sign}
                              </button>
                            </td>
                          )
                        })}
                      </tr>
                    ))}
                  </tbody>
                </table>
              </div>
              <p class="legend">
                <span>
                  <span class="cell direct">✓</span> Direct
                </span>
                <span>
                  <span class="cell indirect">↓</span> Inherited
                </span>
                <span>
                  <span class="cell indirect">∗</span> By a wildcard
                </span>
              </p>
              <Pager page={rows} paging={rowPaging} of="permissions" />
            </>
          )
        }
      </Loaded>
      {rights.define && (
        <form
          class="card row"
          onSubmit={submitted((fields) =>
            edit(fields as unknown as Holder, 'create', undefined, `${fields.name} is ready.`),
          )}
        >
          <Choice label="New" name="kind" options={{ role: 'Role', group: 'Group' }} />
          <Field label="Name" name="name" required />
          <button class="primary">Create</button>
        </form>
      )}
    </>
  )
}
