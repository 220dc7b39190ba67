import { attempt } from '@x/core'
import type { NextFunction, Request, Response } from 'express'
import { isErrorStep, type ErrorStep, type Handler } from '../express/internals'
import { plumbing, type Scope } from './scope'

/** One request's dealings with one scope. */
interface Visit {
  /** Set when the request is meant for a route outside the scope. */
  passingBy?: boolean
  entered?: boolean
  /** The parameters with which it came to the scope's middleware, and what that made of them. */
  admitted?: { params: object; text: string; after: object }
  handled?: unknown
}

const visits = new WeakMap<Request, Map<Scope, Visit>>()

export function visitOf(req: Request, scope: Scope): Visit {
  const all = visits.get(req) ?? new Map<Scope, Visit>()
  const visit = all.get(scope) ?? {}
  visits.set(req, all.set(scope, visit))
  return visit
}

/**
 * Runs the middleware of each scope that has not admitted this request yet. With other path parameters it
 * runs again, since a check of one tenant or record says nothing about another.
 */
export function enter(scopes: readonly Scope[], req: Request, res: Response, done: NextFunction): void {
  for (const scope of scopes) visitOf(req, scope).entered = true
  admit(scopes, 0, req, res, done)
}

function admit(
  scopes: readonly Scope[],
  index: number,
  req: Request,
  res: Response,
  done: NextFunction,
): void {
  const scope = scopes[index]
  if (!scope) return done()
  const visit = visitOf(req, scope)
  const proceed = () => admit(scopes, index + 1, req, res, done)
  if (scope.before.length === 0) return proceed()

  const { params } = req
  if (visit.admitted?.params === params) return proceed()
  const text = JSON.stringify(params, (_key, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  )
  if (visit.admitted?.text === text) {
    Object.assign(params, visit.admitted.after)
    return proceed()
  }
  runSteps(scope.before, req, res, (signal?: unknown) => {
    if (signal) return done(signal)
    visit.admitted = { params, text, after: { ...params } }
    proceed()
  })
}

/** As Express runs the handlers of a route, and with rejections caught on Express 4 too. */
function runSteps(steps: readonly Handler[], req: Request, res: Response, done: NextFunction): void {
  function runFrom(start: number, signal?: unknown): void {
    if (signal === 'route' || signal === 'router') return done(signal)
    const index = steps.findIndex((step, at) => at >= start && isErrorStep(step) === Boolean(signal))
    const step = steps[index]
    if (!step) return done(signal)
    const next = (result?: unknown) => runFrom(index + 1, result)
    attempt(() => (isErrorStep(step) ? step(signal, req, res, next) : step(req, res, next)), next)
  }
  runFrom(0)
}

/** The scopes' error handlers, innermost first. Each sees an error once. */
export function errorSteps(
  scopes: readonly Scope[],
  applies: (req: Request) => boolean = () => true,
): ErrorStep[] {
  return scopes.toReversed().flatMap((scope) => {
    const { onError } = scope
    if (!onError) return []
    return plumbing<ErrorStep>(function scopedErrorHandler(error, req, res, next) {
      const visit = visitOf(req, scope)
      if (!applies(req) || visit.handled === error) return next(error)
      visit.handled = error
      attempt(() => onError(error, req, res, next), next)
    })
  })
}
