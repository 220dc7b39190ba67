import { useEffect, useState } from 'preact/hooks'
import type { Me, Rights, Settings } from '../src/api/answers'
import { ApiError, hasToken, request, setToken, toSearch, type Query } from './api'
import { useLoad } from './loading'
import { Empty, Loaded } from './parts/states'
import { Field, submitted } from './parts/forms'
import { hashFor, ScopeContext, useAddress } from './scope'
import { HistoryView } from './views/history'
import { MatrixView } from './views/matrix'
import { RoutesView } from './views/routes'
import { SignIn } from './views/sign-in'
import { SnapshotView } from './views/snapshot'
import { UsersView } from './views/users'
import { WhyView } from './views/why'

const VIEWS = [
  { path: 'roles', name: 'Roles', View: MatrixView },
  { path: 'users', name: 'Users', View: UsersView },
  { path: 'why', name: 'Why?', View: WhyView },
  { path: 'routes', name: 'Routes', View: RoutesView },
  { path: 'history', name: 'History', View: HistoryView },
  { path: 'snapshot', name: 'Snapshot', View: SnapshotView },
] as const

const isStranger = (error: unknown) => error instanceof ApiError && error.status === 401

export function App() {
  const [session, setSession] = useState(0)
  const settings = useLoad(() => request<Settings>('settings.json'), 0).data
  const me = useLoad(() => request<Me>('api/me'), session)
  const title = settings?.title ?? ''
  useEffect(() => void (document.title = title || document.title), [title])

  function restart(token?: string) {
    setToken(token)
    setSession((last) => last + 1)
  }

  return (
    <>
      <header>
        <strong>{title}</strong>
        {me.data && <span class="who">{me.data.user.label ?? me.data.user.id}</span>}
        {me.data && hasToken() && <button onClick={() => restart()}>Sign out</button>}
      </header>
      {isStranger(me.error) ? (
        settings && <SignIn settings={settings} refused={hasToken()} onToken={restart} />
      ) : (
        <Loaded from={me}>{(data) => <Workspace me={data} onStranger={me.reload} />}</Loaded>
      )}
    </>
  )
}

function Workspace({ me, onStranger }: { me: Me; onStranger: () => void }) {
  const { view, query } = useAddress()
  const tenant = query.tenant ?? (me.everywhere ? undefined : me.tenants[0])
  const { View, path } = VIEWS.find((each) => each.path === view) ?? VIEWS[0]

  function call<Answer>(name: string, given: Query = {}, body?: object) {
    return request<Answer>(`api/${name}?${toSearch({ ...given, tenant })}`, body).catch((error: unknown) => {
      if (isStranger(error)) onStranger()
      throw error
    })
  }
  const rights = useLoad(() => call<Rights>('rights'), tenant)

  return (
    <div class="workspace">
      <aside>
        <form
          key={tenant}
          onSubmit={submitted((fields) => (location.hash = hashFor(path, { ...query, ...fields })))}
        >
          <Field
            label="Tenant"
            name="tenant"
            defaultValue={tenant}
            placeholder={me.everywhere ? 'All tenants' : ''}
            list="tenants"
          />
          <datalist id="tenants">
            {me.tenants.map((each) => (
              <option key={each} value={each} />
            ))}
          </datalist>
          <button>Switch</button>
        </form>
        <nav aria-label="Console">
          {VIEWS.map((each) => (
            <a
              key={each.path}
              href={hashFor(each.path, { tenant })}
              aria-current={each.path === path ? 'page' : undefined}
            >
              {each.name}
            </a>
          ))}
        </nav>
      </aside>
      <main>
        {tenant === undefined && !me.everywhere ? (
          <Empty>You may not see access here. Ask for the permission rbac:read.</Empty>
        ) : (
          <Loaded from={{ ...rights, data: rights.busy ? undefined : rights.data }}>
            {(data) => (
              <ScopeContext.Provider value={{ tenant, rights: data, query, call }}>
                <View key={location.hash} />
              </ScopeContext.Provider>
            )}
          </Loaded>
        )}
      </main>
    </div>
  )
}
