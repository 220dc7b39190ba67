import { isGuard } from '@x/core'
import { isErrorStep, isRoutable, type Handler, type Route } from '../express/internals'
import { handlerOf } from '../wrap/scope'

/** Whether it is known to answer requests: a router, `express.static`, a function that takes no `next`, or one that says so. */
export function endsRequests(handler: Handler): boolean {
  if (isRoutable(handler) || handler.length === 1 || handler.length === 2) return true
  // Express hides a sub-app behind `mounted_app`.
  return (
    ['serveStatic', 'mounted_app'].includes(handler.name) ||
    ('responds' in handler && handler.responds === true)
  )
}

/** What a route runs for one verb, or for any when none is named. */
export function stepsFor(route: Route, verb: string | undefined): Handler[] {
  return route.stack
    .filter(({ method }) => verb === undefined || method === undefined || method === verb)
    .flatMap((layer) => handlerOf(layer) ?? [])
    .filter((handler) => !isErrorStep(handler))
}

/** Up to the first step that is known to answer, since nothing after it runs. */
export function upToAnswer(steps: readonly Handler[]): Handler[] {
  const known = steps.findIndex(endsRequests)
  return steps.slice(0, known === -1 ? undefined : known + 1)
}

/** The steps that can still stop a request: none after the handler does. */
export function upToHandler(steps: readonly Handler[]): Handler[] {
  if (steps.some(endsRequests)) return upToAnswer(steps)
  const handler = steps.findLastIndex((step) => !isGuard(step))
  return handler === -1 ? [...steps] : steps.slice(0, handler + 1)
}
