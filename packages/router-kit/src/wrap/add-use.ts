import { attempt } from '@x/core'
import type { Request } from 'express'
import { isErrorStep, isRoutable, stackOf } from '../express/internals'
import type { ErrorStep, Handler, PathArgument, Routable, Step } from '../express/internals'
import { claims, leadsTo } from './claims'
import { addersOf } from './in-place'
import { plumbing, scopesOf, useNotes, type Scope } from './scope'
import { enter, errorSteps, visitOf } from './visits'

/** Lets Express mount each handler as usual, then puts the scopes in front of it. */
export function addUse(
  router: Routable,
  scopes: readonly Scope[],
  path: PathArgument,
  handlers: Handler[],
): void {
  for (const scope of scopes) if (!scope.gated) addGate(router, scope)
  const inside = new WeakSet<Request>()
  addersOf(router).use(path, ...handlers)

  for (const [index, layer] of stackOf(router).slice(-handlers.length).entries()) {
    const handler = handlers[index] as Handler
    const { handle } = layer
    scopesOf.set(layer, scopes)
    useNotes.set(layer, { path, handler })
    if (scopes.length === 0) continue
    layer.handle = isErrorStep(handle)
      ? scopedErrors(scopes, handle)
      : scoped(scopes, handle, handler, inside)
  }
  for (const step of errorSteps(scopes, (req) => inside.has(req))) addersOf(router).use(path, step)
}

function addGate(router: Routable, scope: Scope): void {
  addersOf(router).use(
    plumbing<Step>(function scopeGate(req, _res, next) {
      visitOf(req, scope).passingBy = !claims(router, scope, req)
      next()
    }),
  )
  scope.gated = true
}

function scoped(scopes: readonly Scope[], handle: Step, given: unknown, inside: WeakSet<Request>): Step {
  return function scopedUse(req, res, next) {
    if (scopes.some((scope) => visitOf(req, scope).passingBy)) return next()
    if (isRoutable(given) && !leadsTo(stackOf(given), req.path, req.method, 'anything')) return next()
    inside.add(req)
    enter(scopes, req, res, (signal?: unknown) =>
      signal ? next(signal) : attempt(() => handle(req, res, next), next),
    )
  }
}

function scopedErrors(scopes: readonly Scope[], handle: ErrorStep): ErrorStep {
  return function scopedErrorHandler(error, req, res, next) {
    if (!scopes.every((scope) => visitOf(req, scope).entered)) return next(error)
    attempt(() => handle(error, req, res, next), next)
  }
}
