import { useState } from 'preact/hooks'
import type { Page, RouteEntry } from '../../src/api/answers'
import { useApi, usePaging } from '../loading'
import { Choice, Field } from '../parts/forms'
import { Loaded, Table } from '../parts/states'

const LOOKS = { guarded: 'good', open: 'warn', unguarded: 'bad' }

const COLUMNS = {
  Route: ({ method, path }: RouteEntry) => (
    <>
      <strong>{method}</strong> <code>{path}</code>
    </>
  ),
  Access: ({ access }: RouteEntry) => <span class={`badge ${LOOKS[access]}`}>{access}</span>,
  Requires: ({ requirements }: RouteEntry) =>
    requirements.length === 0 ? (
      <span class="quiet">Nothing</span>
    ) : (
      requirements.map(({ description }, index) => <div key={index}>{description}</div>)
    ),
}

export function RoutesView() {
  const [search, setSearch] = useState('')
  const [access, setAccess] = useState('')
  const paging = usePaging(`${access} ${search}`)
  const routes = useApi<Page<RouteEntry>>('routes', { search, access, after: paging.after }, 120)
  return (
    <>
      <h1>Routes</h1>
      <p class="quiet">
        An open route says that it is public. An unguarded one has no guard that this page can see.
      </p>
      <div class="row">
        <Field label="Search" type="search" placeholder="Path or permission" onText={setSearch} />
        <Choice
          label="Access"
          options={{ '': 'Any', guarded: 'Guarded', open: 'Open', unguarded: 'Unguarded' }}
          onChoice={setAccess}
        />
      </div>
      <Loaded from={routes}>
        {(page) => (
          <Table page={page} paging={paging} of="routes" empty="No route matches." columns={COLUMNS} />
        )}
      </Loaded>
    </>
  )
}
