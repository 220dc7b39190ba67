import { isApp, VERBS, type Routable } from '../express/internals'

type Adders = Pick<Routable, 'use' | 'route'>
type Methods = Record<string, ((...args: unknown[]) => unknown) | undefined>

const originals = new WeakMap<Routable, Adders>()

/** Express's own ways to add, also on a router whose methods lead to a wrapper. */
export function addersOf(router: Routable): Adders {
  return originals.get(router) ?? router
}

/** Makes the router's own methods go through the wrapper, so that it does not matter which of the two is used. */
export function leadTo(router: Routable, wrapper: Routable): void {
  originals.set(router, { use: router.use.bind(router), route: router.route.bind(router) })
  const [own, wrapped] = [router, wrapper] as unknown as [Methods, Methods]
  for (const key of [...VERBS, 'all', 'del', 'use', 'route']) {
    const original = own[key]?.bind(router)
    if (!original) continue
    // On an app, `get` with only a name reads a setting.
    const reads = key === 'get' && isApp(router)
    own[key] = (...args) => (reads && args.length === 1 ? original(...args) : wrapped[key]?.(...args))
  }
}
