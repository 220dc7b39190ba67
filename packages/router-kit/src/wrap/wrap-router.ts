import { optionError, show } from '@x/core/options'
import { checkRoutable, flatten, isApp, isRoutable, VERBS } from '../express/internals'
import type { Handler, PathArgument, Routable, Route } from '../express/internals'
import { addHandlers } from './add-route'
import { addUse } from './add-use'
import { addersOf, leadTo } from './in-place'
import { withPrefixes } from './prefix'
import type { Scope } from './scope'

/** What is about to be added. `verb` may also be `all` or `use`. */
export interface Addition {
  router: Routable
  scopes: readonly Scope[]
  verb: string
  path: PathArgument
  handlers: Handler[]
  /** The route that it extends, when it comes through `route()`. */
  route?: Route
}

interface Wrapping {
  /** The real router or app, however many wrappers lie around it. */
  router: Routable
  scopes: readonly Scope[]
}

/** Throws to refuse an addition, before anything is added. */
type Vet = (addition: Addition) => void

const wrappings = new WeakMap<object, Wrapping>()
/** By real router, so that it holds for every wrapper around it. */
const vets = new WeakMap<Routable, Vet>()
const ROUTE_VERBS = new Set<PropertyKey>([...VERBS, 'all'])

const realRouter = (router: Routable) => wrappings.get(router)?.router ?? router

export function isVetted(router: Routable): boolean {
  return vets.has(realRouter(router))
}

/** The same router, seen through one more scope. It can be mounted, chained and wrapped again. */
export function wrapRouter<Router>(owner: string, target: Router, scope: Scope): Router {
  const routable = checkRoutable(owner, target)
  const { router = routable, scopes = [] } = wrappings.get(routable) ?? {}
  return createWrapper({ router, scopes: [...scopes, scope] }) as Router
}

/** From now on `vet` sees what is added to this router, in whichever way. */
export function vetRouter(target: Routable, vet: Vet): Routable {
  const router = realRouter(target)
  const wrapper = createWrapper({ router, scopes: [] })
  if (!vets.has(router)) leadTo(router, wrapper)
  vets.set(router, vet)
  return router === target ? wrapper : target
}

function createWrapper(wrapping: Wrapping): Routable {
  const { router, scopes } = wrapping

  function vetted(verb: string, path: PathArgument, given: unknown[], route?: Route): Handler[] {
    const handlers = checkHandlers(`${verb}(${show(path)})`, given)
    vets.get(router)?.({ router, scopes, verb, path, handlers, route })
    return handlers
  }

  function use(...args: unknown[]) {
    const hasPath = typeof flatten(args)[0] !== 'function'
    const path = withPrefixes(scopes, hasPath ? checkPath(args.shift()) : '/')
    addUse(router, scopes, path, vetted('use', path, args))
    return wrapper
  }

  function route(given: unknown) {
    const path = withPrefixes(scopes, checkPath(given))
    const real = addersOf(router).route(path)
    const wrappedRoute: Route = new Proxy(real, {
      get(_, key): unknown {
        if (!ROUTE_VERBS.has(key)) return Reflect.get(real, key)
        return (...handlers: unknown[]) => {
          addHandlers(real, scopes, key as string, vetted(key as string, path, handlers, real))
          return wrappedRoute
        }
      },
    })
    return wrappedRoute
  }

  function add(verb: string, given: unknown, ...rest: unknown[]): unknown {
    // On an app, `get` with only a name reads a setting.
    if (verb === 'get' && rest.length === 0 && isApp(router))
      return (router as unknown as Map<unknown, unknown>).get(given)
    const path = withPrefixes(scopes, checkPath(given))
    const handlers = vetted(verb, path, rest)
    addHandlers(addersOf(router).route(path), scopes, verb, handlers)
    return wrapper
  }

  let inner: Routable | undefined
  const wrapper: Routable = new Proxy(router, {
    get(_, key): unknown {
      const real: unknown = Reflect.get(router, key)
      if (typeof real !== 'function') return real
      if (key === 'use') return use
      if (key === 'route') return route
      // An Express 5 app shows its router, and an Express 4 app has `del`.
      if (key === 'router' && isRoutable(real)) {
        const vet = vets.get(router)
        if (vet) vets.set(real, vet)
        return (inner ??= createWrapper({ router: real, scopes }))
      }
      if (key === 'del') return add.bind(undefined, 'delete')
      return ROUTE_VERBS.has(key) ? add.bind(undefined, key as string) : real
    },
  })
  wrappings.set(wrapper, wrapping)
  return wrapper
}

function checkPath(path: unknown): PathArgument {
  const paths = flatten(path)
  const isPath = (each: unknown) =>
    typeof each === 'string' || Object.prototype.toString.call(each) === '[object RegExp]'
  if (paths.length > 0 && paths.every(isPath)) return path as PathArgument
  throw optionError(
    'router',
    `a path must be a string, a regular expression or a list of them, but got ${show(path)}`,
  )
}

export function checkHandlers(owner: string, given: unknown): Handler[] {
  const handlers = flatten(given)
  const wrong = handlers.findIndex((handler) => typeof handler !== 'function')
  if (handlers.length > 0 && wrong === -1) return handlers as Handler[]
  throw optionError(
    owner,
    `it needs middleware functions, but got ${show(wrong === -1 ? handlers : handlers[wrong])}`,
  )
}
