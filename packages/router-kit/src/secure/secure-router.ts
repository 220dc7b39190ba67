import { isGuard } from '@x/core'
import { checkOptions, optionError, rule } from '@x/core/options'
import { Router, type IRouter, type RouterOptions } from 'express'
import { checkRoutable, isErrorStep, isRoutable, pathsIn, stackOf, type Handler } from '../express/internals'
import { entryOf } from '../routes/entries'
import { endsRequests, stepsFor } from '../routes/steps'
import { vetOf, vetRouter, type Addition } from '../wrap/wrap-router'
import { isAnyUser } from './any-user'
import { Authorization, authorizes } from './authorization'
import { warnOfLateHpp } from './late-hpp'
import { isOpen } from './open'
import { isPreamble, unprotected, type Protection } from './unprotected'

export interface SecureRouterOptions {
  /** Sign-in alone is not enough, here or in a secure router that is mounted here: a route must authorise, or have `anyUser()`. */
  requireAuthorization?: boolean
}

const OWN_RULES = { requireAuthorization: rule.boolean }
const EXPRESS_RULES = { caseSensitive: rule.boolean, mergeParams: rule.boolean, strict: rule.boolean }

/**
 * A router that throws when something is added with neither a guard nor `open()`. Give it a new app to hold
 * the whole app to that.
 *
 * @example
 * const router = secureRouter()
 * router.get('/health', open(), health)
 * router.delete('/posts/:id', removePost) // throws
 */
export function secureRouter<Target extends IRouter>(router: Target, options?: SecureRouterOptions): Target
export function secureRouter(options?: RouterOptions & SecureRouterOptions): Router
export function secureRouter(given: IRouter | RouterOptions = {}, more?: unknown): IRouter {
  const isRouter = typeof given === 'function'
  // The number is the index that `map` adds.
  const second = typeof more === 'number' ? undefined : more
  if (!isRouter && second !== undefined)
    throw optionError('secureRouter', 'without a router, all options go in the first argument')
  const options = isRouter ? (second ?? {}) : given
  checkOptions('secureRouter', options, isRouter ? OWN_RULES : { ...EXPRESS_RULES, ...OWN_RULES })
  const { requireAuthorization, ...forExpress } = options as RouterOptions & SecureRouterOptions
  const router = checkRoutable('secureRouter', isRouter ? given : Router(forExpress))
  if (stackOf(router).some((layer) => layer.route ?? holdsRoutes(entryOf(layer).handler))) {
    throw optionError(
      'secureRouter',
      'this router already has routes, which nothing has checked. Pass a new one',
    )
  }
  const authorization = authorizationOf(router) ?? new Authorization()
  if (requireAuthorization) authorization.require()
  const vetHere = (addition: Addition) => vet(addition, authorization)
  authorizations.set(vetHere, authorization)
  return vetRouter(router, vetHere) as unknown as IRouter
}

const authorizations = new WeakMap<object, Authorization>()

function authorizationOf(router: unknown): Authorization | undefined {
  const vetThere = isRoutable(router) && vetOf(router)
  return vetThere ? authorizations.get(vetThere) : undefined
}

/** express-async-errors copies a router's stack to its stand-in, and not its methods. */
const holdsRoutes = (handler: Handler) => isRoutable(handler) || 'stack' in handler
const protects = (step: Handler) => isGuard(step) || isOpen(step)
const GUARDED: Protection = { own: protects, mounted: isGuard }
const AUTHORIZED: Protection = {
  own: (step) => authorizes(step) || isOpen(step) || isAnyUser(step),
  mounted: authorizes,
}
/** A secure router's routes speak for themselves: `open()` or `anyUser()` at its mount excuses none of them. */
const AUTHORIZED_ABOVE: Protection = { own: authorizes, mounted: authorizes }

function vet(addition: Addition, authorization: Authorization): void {
  const { verb, path } = addition
  const handlers = addition.handlers.filter((handler) => !isErrorStep(handler))
  const name = `${verb.toUpperCase()} ${pathsIn(path).join(', ')}`
  const exposed = verb === 'use' ? handlers.findIndex(needsGuard) : handlers.length - 1
  const fault = hasLateGuard(addition, handlers)
    ? 'has a guard after its handler, where it protects nothing. Put it before'
    : missingGuard(addition, handlers, exposed)
  if (fault) throw optionError('secureRouter', `${name} ${fault}`)

  if (unprotected(addition, handlers, exposed, AUTHORIZED)) authorization.lapse(name)
  for (const [index, handler] of handlers.entries()) {
    const inner = authorizationOf(handler)
    if (inner && unprotected(addition, handlers, index, AUTHORIZED_ABOVE)) authorization.mount(inner)
  }
  warnOfLateHpp(addition)
}

function missingGuard(addition: Addition, handlers: Handler[], exposed: number): string | undefined {
  const bare = unprotected(addition, handlers, exposed, GUARDED)
  if (!bare) return undefined
  if (bare.uncertain.length > 0)
    return 'has no guard for all of its URLs: some may get round the one that is mounted above it. Give it its own'
  if (handlers.some(isAnyUser))
    return 'has no guard: anyUser() signs nobody in. Put the sign-in before it, on this route or in this router'
  const alternative =
    addition.verb === 'use' && isRoutable(handlers[exposed]) ? ', or make it with secureRouter()' : ''
  return (
    `has no guard. Add one, or open() if it is public${alternative}. Optional sign-in is not a guard, ` +
    "and nor is another library's middleware: wrap it in asGuard(), or follow it with one"
  )
}

/** Plain middleware passes, since `use` is how parsers and loggers come in. */
function needsGuard(handler: Handler): boolean {
  return isRoutable(handler) ? !vetOf(handler) : endsRequests(handler)
}

function hasLateGuard(addition: Addition, handlers: Handler[]): boolean {
  const { before, verb, route } = addition
  const steps = [...before, ...handlers]
  const handler = steps.findIndex(endsRequests)
  if (handler !== -1 && steps.slice(handler + 1).some(isGuard)) return true
  const last = handlers.at(-1)
  if (verb === 'use' || !isGuard(last) || last.responds || isPreamble(addition, handlers)) return false
  const earlier = route ? stepsFor(route, verb === 'all' ? undefined : verb) : []
  return [...earlier, ...handlers].some((step) => !protects(step) && !isAnyUser(step))
}
