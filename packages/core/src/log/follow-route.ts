import { writtenIn } from './mount-text'

interface Routed {
  app?: object
  baseUrl?: string
  params?: Record<string, unknown>
  route?: { path?: string | RegExp | (string | RegExp)[] }
}

export interface RoutePatterns {
  /** Where the request is now. */
  current: () => string
  /** The last route that it entered, though an error has since taken it out of that route's router. */
  last: () => string
}

const SHORT = 5

/**
 * Follows the pattern of the route that the request has reached. A path may hold a token, and
 * Express keeps no pattern for a mount. So each mount is noted as it is entered, while its parameters are known.
 */
export function followRoute(req: Routed): RoutePatterns {
  let url = req.baseUrl ?? ''
  // The parameters of the mounts that were entered before are lost, so any segment might be one.
  const mounts = [{ url, pattern: url.replace(/[^/]+/g, '*') }]
  let leftRoute = req.route
  let leftPattern: string | undefined

  function set(next = ''): void {
    if (next === url) return
    if (req.route !== leftRoute) leftPattern = current()
    url = next
    // Express does not clear `req.route` when a route passes the request on.
    leftRoute = req.route
    while ((mounts.at(-1)?.url.length ?? 0) > url.length) mounts.pop()
    const outer = mounts.at(-1) ?? { url: '', pattern: '' }
    if (outer.url.length < url.length)
      mounts.push({ url, pattern: outer.pattern + patternOf(url.slice(outer.url.length), req) })
  }
  Object.defineProperty(req, 'baseUrl', { get: () => url, set, configurable: true, enumerable: true })

  function current(): string {
    const path = req.route === leftRoute ? '' : [req.route?.path ?? ''].flat().join(',')
    return (mounts.at(-1)?.pattern ?? '') + (path === '/' ? '' : path) || '/'
  }
  return { current, last: () => (req.route === leftRoute && leftPattern) || current() }
}

/** Puts the parameter's name in the place of each segment that has any of its value, and `*` for any other doubt. */
function patternOf(path: string, { app, params = {} }: Routed): string {
  const isWritten = writtenIn(app, path)
  const pieces = Object.entries(params).flatMap(([name, value]) =>
    [value]
      .flat()
      .flatMap((each) => (typeof each === 'string' ? each.split('/') : []))
      .filter(Boolean)
      .map((text) => ({ name, text })),
  )
  const segments = path.split('/').map((raw) => ({ raw, text: decoded(raw) }))
  // A short value that is a whole segment is not looked for inside others: the id 1 must not hide `v1`.
  const partial = pieces.filter(
    ({ text }) => text.length > SHORT || !segments.some((segment) => segment.text === text),
  )
  return segments
    .map(({ raw, text }, index) => {
      const piece =
        pieces.find((each) => each.text === text) ?? partial.find((each) => text.includes(each.text))
      if (piece) return `:${piece.name}`
      return raw === '' || isWritten(index) ? raw : '*'
    })
    .join('/')
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
