import { attempt } from '@x/core'
import { isErrorStep, type ErrorStep, type Handler, type Route, type Step } from '../express/internals'
import { plumbing, scopesOf, standsFor, type Scope } from './scope'
import { enter, errorSteps, visitOf } from './visits'

export function addHandlers(route: Route, scopes: readonly Scope[], verb: string, handlers: Handler[]): void {
  const add = Reflect.get(route, verb) as (...handlers: Handler[]) => unknown
  scopesOf.set(route, scopes)
  if (scopes.length === 0) return void add.apply(route, handlers)

  const gated = scopes.filter((scope) => scope.gated)
  const entrance = plumbing<Step>(function enterWrappers(req, res, next) {
    // Only a URL that was rewritten on the way gets here. It has missed what was added with `use`.
    if (gated.some((scope) => visitOf(req, scope).passingBy)) return next('route')
    enter(scopes, req, res, next)
  })
  add.call(route, entrance, ...handlers.map(catching), ...errorSteps(scopes))
}

/** Express 4 does not see a rejection. */
function catching(handler: Handler): Handler {
  const step: Step = (req, res, next) => attempt(() => (handler as Step)(req, res, next), next)
  const errorStep: ErrorStep = (error, req, res, next) =>
    attempt(() => (handler as ErrorStep)(error, req, res, next), next)
  const wrapped = Object.defineProperty(isErrorStep(handler) ? errorStep : step, 'name', {
    value: handler.name,
  })
  standsFor.set(wrapped, handler)
  return wrapped
}
