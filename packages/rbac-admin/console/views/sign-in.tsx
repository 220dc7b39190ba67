import type { Settings } from '../../src/api/answers'
import { request, type Query } from '../api'
import { useAction } from '../loading'
import { Field, submitted } from '../parts/forms'
import { Notice } from '../parts/states'

const REFUSED = { text: 'Your token has expired, or was not accepted.', failed: true }

export function SignIn({
  settings: { loginPath },
  refused,
  onToken,
}: {
  settings: Settings
  refused: boolean
  onToken: (token?: string) => void
}) {
  const { run, outcome } = useAction()
  // A login that sets a cookie has no token to give.
  const signIn = async (fields: Query) =>
    onToken((loginPath ? await request<Query | undefined>(loginPath, fields) : fields)?.token?.trim())
  return (
    <main class="narrow">
      <form class="card stack" onSubmit={submitted((fields) => run(() => signIn(fields), 'Signed in.'))}>
        <h1>Sign in</h1>
        {loginPath ? (
          <>
            <Field label="Email" name="email" autocomplete="username" required />
            <Field
              label="Password"
              name="password"
              type="password"
              autocomplete="current-password"
              required
            />
          </>
        ) : (
          <>
            <p class="quiet">Sign in to the application and reload this page, or paste a token.</p>
            <Field label="Bearer token" name="token" type="password" required />
          </>
        )}
        <button class="primary">Sign in</button>
        <Notice outcome={outcome ?? (refused ? REFUSED : undefined)} />
      </form>
    </main>
  )
}
