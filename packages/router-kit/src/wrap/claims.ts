import type { Request } from 'express'
import { isErrorStep, stackOf, type Layer, type Routable, type Route } from '../express/internals'
import { endsRequests } from '../routes/steps'
import { handlerOf, mountedIn, scopesOfLayer, type Scope } from './scope'

// `use` has no route to tell whose request it is. Running a wrapper's middleware for everything below the path
// would lock routes that were added outside the wrapper, so this looks ahead to see where a request is going.

/** Whether the request is meant for something that was added through this scope, here or further in. */
export function claims(router: Routable, scope: Scope, req: Request): boolean {
  const { path, method } = req
  const own = stackOf(router).filter((layer) => scopesOfLayer(layer).includes(scope))
  if (leadsTo(own, path, method, 'route')) return true

  const hasRoute = (local: string) =>
    leadsTo(stackOf(router), local, method, 'route') ||
    leadsTo(stackOf(topApp(req)), req.baseUrl + local, method, 'route')

  return own.some((layer) => {
    const prefix = matchedBy(layer, path)
    if (prefix === undefined || !leadsTo([layer], path, method, 'anything')) return false
    if (endsBelow(stackOf(router), path, prefix.length)) return false
    // A route that would match under any prefix, such as a catch-all, takes nothing from a `use` with a path.
    const elsewhere = prefix.replace(/[^/]+\/?$/, '\0') + path.slice(prefix.length)
    return !hasRoute(path) || (elsewhere !== path && hasRoute(elsewhere))
  })
}

/** Whether these layers, or routers mounted in them, hold something for this request. */
export function leadsTo(
  layers: readonly Layer[],
  path: string,
  method: string,
  wanted: 'route' | 'anything',
): boolean {
  return layers.some((layer) => {
    const prefix = matchedBy(layer, path)
    if (prefix === undefined) return false
    // A router answers OPTIONS for its routes by itself.
    if (layer.route) return handles(layer.route, method) || (wanted === 'anything' && method === 'OPTIONS')
    const mounted = mountedIn(layer)
    if (mounted) return leadsTo(stackOf(mounted), below(path, prefix), method, wanted)
    const handler = handlerOf(layer)
    return wanted === 'anything' && handler !== undefined && !isErrorStep(handler)
  })
}

/** Whether a handler that answers is mounted on more of the path than its first `length` characters. */
function endsBelow(layers: readonly Layer[], path: string, length: number): boolean {
  return layers.some((layer) => {
    const prefix = layer.route ? undefined : matchedBy(layer, path)
    const handler = handlerOf(layer)
    if (prefix === undefined || !handler) return false
    const mounted = mountedIn(layer)
    if (mounted) return endsBelow(stackOf(mounted), below(path, prefix), length - prefix.length)
    return prefix.replace(/\/$/, '').length > length && endsRequests(handler)
  })
}

function below(path: string, prefix: string): string {
  return path.slice(prefix.length).replace(/^\/?/, '/')
}

function handles({ methods }: Route, method: string): boolean {
  return Boolean(methods._all || methods[method.toLowerCase()] || (method === 'HEAD' && methods.get))
}

/** The part of the path that the layer matches. Express 4 writes it on the layer, so an heir is asked. */
function matchedBy(layer: Layer, path: string): string | undefined {
  const heir = Object.create(layer) as Layer & { path?: string }
  try {
    const match = heir.match(path) as boolean | { path: string }
    return match ? (match === true ? heir.path : match.path) : undefined
  } catch {
    // A parameter that cannot be decoded. Express refuses the request when it gets there.
    return path
  }
}

function topApp(req: Request): Routable {
  let app = req.app as unknown as Routable
  while (app.parent) app = app.parent
  return app
}
