import type { SampleAccount } from './seed'

/** For the person at the terminal. It bypasses the logger, so that no password reaches a log store. */
export function welcome(url: string, accounts: readonly SampleAccount[] | undefined): string {
  const [first] = accounts ?? []
  if (!accounts || !first) return `\nThe newsroom is at ${url}\n`
  const rows = accounts.map(
    ({ email, password, role, tenant }) =>
      `  ${email.padEnd(20)}${password}  ${role} ${tenant ? `of ${tenant}` : 'everywhere'}`,
  )
  const credentials = JSON.stringify({ email: first.email, password: first.password })
  return `
Sample accounts. The passwords are shown only this once:

${rows.join('\n')}

Open ${url} for the API reference and the access console, or try:

  curl ${url}/auth/login -H 'content-type: application/json' -d '${credentials}'

The newsroom is at ${url}
`
}
