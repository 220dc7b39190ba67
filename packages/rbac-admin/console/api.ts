/** For one tab, and for this mount alone. */
const TOKEN_KEY = `rbac-admin ${location.pathname}`

export type Query = Record<string, string | undefined>

export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message)
  }
}

export const hasToken = () => sessionStorage.getItem(TOKEN_KEY) !== null

export function setToken(token: string | undefined): void {
  if (token) sessionStorage.setItem(TOKEN_KEY, token)
  else sessionStorage.removeItem(TOKEN_KEY)
}

export function toSearch(query: Query): string {
  return String(
    new URLSearchParams(
      Object.entries(query).filter((entry): entry is [string, string] => Boolean(entry[1])),
    ),
  )
}

/** With a body it is a POST. Cookies go along by themselves. */
export async function request<Answer>(url: string, body?: object): Promise<Answer> {
  const token = sessionStorage.getItem(TOKEN_KEY)
  const isFile = body instanceof Blob
  const headers = {
    ...(token && { authorization: `Bearer ${token}` }),
    ...(body && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' }),
  }
  const response = await fetch(url, {
    headers,
    ...(body && { method: 'POST', body: isFile ? body : JSON.stringify(body) }),
  }).catch(() => {
    throw new ApiError('The server cannot be reached.', 0)
  })
  if (response.status === 204) return undefined as Answer
  const answer: unknown = await response.json().catch(() => undefined)
  if (response.ok && answer !== undefined) return answer as Answer

  // A cookie sign-in often answers with a redirect to its own page.
  const status = response.redirected ? 401 : response.status
  const { detail, message } = Object(answer) as Record<string, unknown>
  const fallback =
    status === 503 ? 'The database is not answering.' : `The server answered with status ${status}.`
  throw new ApiError([detail, message].find((text) => typeof text === 'string') ?? fallback, status)
}
