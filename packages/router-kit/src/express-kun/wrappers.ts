import { checkValue, rule } from '@x/core/options'
import type { ErrorRequestHandler, IRouter, NextFunction, Request, Response } from 'express'
import { flatten, isRoutable, type Handler } from '../express/internals'
import { checkHandlers, wrapRouter } from '../wrap/wrap-router'

/** A method, since its parameters may then be narrower than Express's, as a middleware's often are. */
interface AnyMiddleware {
  step(req: Request, res: Response, next: NextFunction): unknown
}

type Middlewares = AnyMiddleware['step'] | readonly Middlewares[]

type Group<Router> = (define: (router: Router) => unknown) => void

interface PartialWrapper {
  <Router extends IRouter>(router: Router): Router
  (more: Middlewares): PartialWrapper
}

function middlewareList(owner: string, middlewares: Middlewares): Handler[] {
  return flatten(middlewares).length === 0 ? [] : checkHandlers(owner, middlewares)
}

/**
 * The same router, on which everything that you add runs `middlewares` first. What is added to the router
 * itself does not.
 *
 * @example
 * const admin = withMiddleware(router, [signedIn, permission.hasRole('admin')])
 * admin.get('/users', listUsers).delete('/users/:id', removeUser)
 */
export function withMiddleware<Router extends IRouter>(router: Router, middlewares: Middlewares): Router {
  return wrapRouter('withMiddleware', router, {
    scope: { before: middlewareList('withMiddleware', middlewares) },
  })
}

/** The same router, on which the errors of what you add, rejections too, go to `errorHandler`. */
export function withErrorHandler<Router extends IRouter>(
  router: Router,
  errorHandler: ErrorRequestHandler,
): Router {
  checkValue('withErrorHandler', 'the error handler', errorHandler, rule.function)
  return wrapRouter('withErrorHandler', router, { scope: { before: [], onError: errorHandler } })
}

/** `withMiddleware` with the router to come. Given more middleware in its place, it returns a longer partial. */
export function partialWithMiddleware(middlewares: Middlewares): PartialWrapper {
  const list = middlewareList('partialWithMiddleware', middlewares) as Middlewares
  return ((next: IRouter | Middlewares) =>
    isRoutable(next)
      ? withMiddleware(next as IRouter, list)
      : partialWithMiddleware([list, next])) as PartialWrapper
}

export function partialWithErrorHandler(errorHandler: ErrorRequestHandler) {
  checkValue('partialWithErrorHandler', 'the error handler', errorHandler, rule.function)
  return <Router extends IRouter>(router: Router): Router => withErrorHandler(router, errorHandler)
}

function group<Router>(router: Router): Group<Router> {
  return (define) => void define(router)
}

export function groupMiddleware<Router extends IRouter>(
  router: Router,
  middlewares: Middlewares,
): Group<Router> {
  return group(withMiddleware(router, middlewares))
}

export function groupErrorHandler<Router extends IRouter>(
  router: Router,
  handler: ErrorRequestHandler,
): Group<Router> {
  return group(withErrorHandler(router, handler))
}

/**
 * @example
 * groupPrefix(router, '/customer')((customer) => customer.get('/orders', listOrders))
 */
export function groupPrefix<Router extends IRouter>(router: Router, prefix: string): Group<Router> {
  checkValue('groupPrefix', 'the prefix', prefix, {
    expected: 'a string',
    test: (value) => typeof value === 'string',
  })
  return group(wrapRouter('groupPrefix', router, { scope: { before: [], prefix } }))
}
