import type { Entry, Page } from '../../src/api/answers'
import { useApi, usePaging } from '../loading'
import { UserForm } from '../parts/forms'
import { ChangeText, Moment, Tenant, UserLink } from '../parts/names'
import { Loaded, Table } from '../parts/states'
import { useScope } from '../scope'

export const CHANGE_COLUMNS = {
  Change: (entry: Entry) => <ChangeText entry={entry} />,
  Tenant: (entry: Entry) => <Tenant {...entry} />,
}

const COLUMNS = {
  When: ({ at }: Entry) => at && <Moment at={at} />,
  ...CHANGE_COLUMNS,
  By: ({ actor }: Entry) => (actor ? <UserLink user={actor} /> : <span class="quiet">The application</span>),
}

export function HistoryView() {
  const { query } = useScope()
  const paging = usePaging()
  const history = useApi<Page<Entry>>('history', { user: query.user, after: paging.after })
  return (
    <>
      <h1>History</h1>
      <UserForm view="history" placeholder="Everyone" action="Filter" />
      <Loaded from={history}>
        {(page) => (
          <Table
            page={page}
            paging={paging}
            of="changes"
            empty="Nothing has changed here yet."
            columns={COLUMNS}
          />
        )}
      </Loaded>
    </>
  )
}
