import type { Middleware } from '@x/core'

const openToAll: Middleware = (_req, _res, next) => next()

/**
 * Says that a route is meant to be public, so that `secureRouter` accepts it without a guard. It lifts no guard.
 *
 * @example
 * router.get('/health', open(), health)
 */
export function open(): Middleware {
  return openToAll
}

export function isOpen(step: unknown): boolean {
  return step === openToAll
}
