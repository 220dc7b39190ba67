import { useState } from 'preact/hooks'
import type { Entry, Page } from '../../src/api/answers'
import { useAction, useLoad, usePaging } from '../loading'
import { FileField, save, type Chosen } from '../parts/files'
import { counted } from '../parts/names'
import { Loaded, Notice, Table } from '../parts/states'
import { useScope } from '../scope'
import { CHANGE_COLUMNS } from './history'

export function SnapshotView() {
  const { call, tenant } = useScope()
  const [chosen, setChosen] = useState<Chosen>()
  const { run, outcome, busy } = useAction()

  async function download() {
    const text = JSON.stringify(await call('snapshot'), null, 2)
    save(new Blob([text], { type: 'application/json' }), 'access-snapshot.json')
  }

  const apply = () =>
    run(
      () => call('snapshot', {}, chosen?.file).then(() => setChosen(undefined)),
      'The snapshot is imported.',
    )

  return (
    <>
      <h1>Snapshot</h1>
      <section class="card stack">
        <h2>Download</h2>
        <p class="quiet">
          {tenant === undefined
            ? 'Every role, group and grant, as JSON.'
            : 'The own roles and the grants of this tenant, as JSON.'}
        </p>
        <div>
          <button onClick={() => run(download, 'The snapshot is downloaded.')}>Download snapshot</button>
        </div>
      </section>
      <section class="card stack">
        <h2>Upload</h2>
        <p class="quiet">An import adds what is missing, and deletes nothing. You see the changes first.</p>
        <FileField label="Snapshot file" accept=".json,application/json" onChosen={setChosen} />
      </section>
      <Notice outcome={outcome} />
      {chosen && (
        <Preview key={chosen.key} file={chosen.file} name={chosen.name} busy={busy} onApply={apply} />
      )}
    </>
  )
}

function Preview({
  file,
  name,
  busy,
  onApply,
}: {
  file: Blob
  name: string
  busy: boolean
  onApply: () => void
}) {
  const { call } = useScope()
  const paging = usePaging()
  const preview = useLoad(
    () => call<Page<Entry>>('snapshot/preview', { after: paging.after }, file),
    paging.after,
  )
  return (
    <>
      <h2>
        What <bdi>{name}</bdi> would change
      </h2>
      <Loaded from={preview}>
        {(page) => (
          <>
            <Table
              page={page}
              paging={paging}
              of="changes"
              empty="Nothing: all of it is here already."
              columns={CHANGE_COLUMNS}
            />
            {page.items.length > 0 && (
              <p>
                <button class="primary" disabled={busy} onClick={onApply}>
                  {busy ? 'Importing…' : `Import ${counted(page.total ?? 0, 'change')}`}
                </button>
              </p>
            )}
          </>
        )}
      </Loaded>
    </>
  )
}
