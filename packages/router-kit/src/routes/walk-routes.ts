import {
  checkRoutable,
  stackOf,
  VERBS,
  type Handler,
  type Layer,
  type Routable,
  type Route,
} from '../express/internals'
import { isOpen } from '../secure/open'
import { handlerOf, mountedIn, scopesOf, scopesOfLayer } from '../wrap/scope'
import { covering, mountsIn, pathsOf, type Mount } from './mounts'
import { endsRequests, stepsFor, upToAnswer, upToHandler } from './steps'

export interface FoundRoute {
  method: string
  path: string
  /** All that is known to run before its handler, and the handler, each once. */
  steps: Handler[]
}

export function walkRoutes(owner: string, router: unknown): FoundRoute[] {
  return walk(checkRoutable(owner, router), '', [], [])
}

function walk(
  router: Routable,
  start: string,
  outer: readonly Mount[],
  above: readonly Layer[],
): FoundRoute[] {
  const stack = stackOf(router)
  const uses: Layer[] = []

  return stack.flatMap((layer, index) => {
    const handler = handlerOf(layer)
    const scopes = scopesOfLayer(layer)
    const found =
      (layer.route || (handler && endsRequests(handler))) && !above.includes(layer)
        ? pathsOf(layer, start)
        : []
    const earlier = found.length > 0 ? [...outer, ...mountsIn(uses, start, scopes)] : []
    if (!layer.route) uses.push(layer)

    return found.flatMap((path) => {
      const own = [
        ...scopes.flatMap(({ before }) => before),
        ...(layer.route ? [] : openedAt(stack, index, start)),
      ]
      const mounted = mountedIn(layer)
      if (mounted)
        return walk(
          mounted,
          path,
          [...earlier, ...own.map((step) => ({ path: '/', step }))],
          [...above, layer],
        )

      const variants = layer.route ? methodsOf(layer.route) : [{ method: 'USE', steps: [handler as Handler] }]
      return variants.map(({ method, steps }) => ({
        method,
        path,
        steps: [...new Set([...covering(earlier, path), ...upToAnswer([...own, ...upToHandler(steps)])])],
      }))
    })
  })
}

/** The `open()` of the `use` that added this layer. */
function openedAt(stack: readonly Layer[], index: number, start: string): Handler[] {
  const path = pathsOf(stack[index] as Layer, start).join()
  for (const layer of stack.slice(0, index).reverse()) {
    const step = handlerOf(layer)
    if (layer.route || !step || endsRequests(step) || pathsOf(layer, start).join() !== path) break
    if (isOpen(step)) return [step]
  }
  return []
}

function methodsOf(route: Route): { method: string; steps: Handler[] }[] {
  const verbs = VERBS.filter((verb) => route.methods[verb])
  // `app.all` adds every verb by its name.
  if (verbs.length === VERBS.length && !scopesOf.get(route)?.length)
    return [{ method: 'ALL', steps: stepsFor(route, 'get') }]
  const named = Object.keys(route.methods).filter((verb) => verbs.includes(verb))
  const rest = stepsFor(route, 'all')
  const answersAll = rest.length > 0 && (named.length === 0 || rest.some(endsRequests))
  return [...named, ...(answersAll ? ['all'] : [])].map((verb) => ({
    method: verb.toUpperCase(),
    steps: stepsFor(route, verb),
  }))
}
