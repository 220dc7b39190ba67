import { VERBS, type Routable } from '../express/internals'

type Adders = Pick<Routable, 'use' | 'route'>
type Methods = Record<string, ((...args: unknown[]) => unknown) | undefined>

const originals = new WeakMap<Routable, Adders>()

/** Express's own ways to add, also on a router whose methods lead to a wrapper. */
export function addersOf(router: Routable): Adders {
  return originals.get(router) ?? router
}

/**
 * Makes what is added to the router itself go through the wrapper. Its verbs still run, with whatever the
 * application has patched into them, and come here when they ask for a route.
 */
export function leadTo(router: Routable, wrapper: Routable): void {
  originals.set(router, { use: router.use.bind(router), route: router.route.bind(router) })
  router.route = (path) => wrapper.route(path)
  router.use = (...args) => (wrapper.use(...args), router)
  if (!router.lazyrouter) return

  // The verbs of an Express 4 app ask its inner router.
  const standIn: unknown = Object.create(router, { _router: { value: wrapper }, lazyrouter: { value() {} } })
  const own = router as unknown as Methods
  for (const verb of [...VERBS, 'all', 'del']) {
    const original = own[verb]
    own[verb] = (...args) => {
      // With only a name, `get` reads a setting.
      if (args.length === 1) return original?.apply(router, args)
      original?.apply(standIn, args)
      return router
    }
  }
}
