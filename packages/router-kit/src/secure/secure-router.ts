import { isGuard } from '@x/core'
import { checkOptions, optionError, rule } from '@x/core/options'
import { Router, type IRouter, type RouterOptions } from 'express'
import { checkRoutable, isErrorStep, isRoutable, pathsIn, stackOf, type Handler } from '../express/internals'
import { covering, mountsIn, textsOf } from '../routes/mounts'
import { endsRequests, stepsFor, upToHandler } from '../routes/steps'
import { mountedIn } from '../wrap/scope'
import { isVetted, vetRouter, type Addition } from '../wrap/wrap-router'
import { isOpen } from './open'

/**
 * A router that throws when something is added with neither a guard nor `open()`. Give it a new app to hold
 * the whole app to that.
 *
 * @example
 * const router = secureRouter()
 * router.get('/health', open(), health)
 * router.delete('/posts/:id', removePost) // throws
 */
export function secureRouter<Target extends IRouter>(router: Target): Target
export function secureRouter(options?: RouterOptions): Router
export function secureRouter(given: IRouter | RouterOptions = {}): IRouter {
  if (typeof given !== 'function')
    checkOptions('secureRouter', given, {
      caseSensitive: rule.boolean,
      mergeParams: rule.boolean,
      strict: rule.boolean,
    })
  const router = checkRoutable('secureRouter', typeof given === 'function' ? given : Router(given))
  if (stackOf(router).some((layer) => layer.route ?? mountedIn(layer))) {
    throw optionError(
      'secureRouter',
      'this router already has routes, which nothing has checked. Pass a new one',
    )
  }
  return vetRouter(router, vet) as unknown as IRouter
}

const protects = (step: Handler) => isGuard(step) || isOpen(step)

function vet(addition: Addition): void {
  const { router, scopes, verb, path, route } = addition
  const handlers = addition.handlers.filter((handler) => !isErrorStep(handler))
  const earlier = route ? stepsFor(route, verb) : []
  const refuse = (fault: string) =>
    optionError('secureRouter', `${verb.toUpperCase()} ${pathsIn(path).join(', ')} ${fault}`)

  if (hasLateGuard(addition, handlers))
    throw refuse('has a guard after its handler, where it protects nothing. Put it before')

  const exposed = verb === 'use' ? handlers.findIndex(needsGuard) : handlers.length - 1
  if (exposed === -1) return
  const own = verb === 'use' ? handlers.slice(0, exposed + 1) : upToHandler([...earlier, ...handlers])
  if ([...scopes.flatMap(({ before }) => before), ...own].some(protects)) return

  // A `use` that came after `route()` runs after that route, whenever its handlers were added.
  const stack = stackOf(router)
  const mounts = mountsIn(
    stack.slice(0, route && stack.findIndex((layer) => layer.route === route)),
    '',
    scopes,
  )
  if (textsOf(path).every((each) => covering(mounts, each).some(isGuard))) return
  const alternative = verb === 'use' ? ', or make it with secureRouter()' : ''
  throw refuse(
    `has no guard. Add one, or open() if it is public${alternative}. Optional sign-in is not a guard`,
  )
}

/** Plain middleware passes, since `use` is how parsers and loggers come in. */
function needsGuard(handler: Handler): boolean {
  return isRoutable(handler) ? !isVetted(handler) : endsRequests(handler)
}

function hasLateGuard({ scopes, verb, route }: Addition, handlers: Handler[]): boolean {
  const steps = [...scopes.flatMap(({ before }) => before), ...handlers]
  const handler = steps.findIndex(endsRequests)
  if (handler !== -1 && steps.slice(handler + 1).some(isGuard)) return true
  const last = handlers.at(-1)
  if (verb === 'use' || !isGuard(last) || last.responds) return false
  const earlier = route ? stepsFor(route, verb === 'all' ? undefined : verb) : []
  return [...earlier, ...handlers].some((step) => !protects(step))
}
