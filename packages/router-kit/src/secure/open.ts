import type { Middleware } from '@x/core'
import { optionError } from '@x/core/options'

const openToAll: Middleware = (_req, _res, next) => next()

/**
 * Says that a route is meant to be public, so that `secureRouter` accepts it without a guard. It lifts no guard.
 *
 * @example
 * router.get('/health', open(), health)
 */
export function open(): Middleware
export function open(req?: unknown): Middleware {
  if (req) throw optionError('open', 'it was mounted without being called. Write open()')
  return openToAll
}

export function isOpen(step: unknown): boolean {
  return step === openToAll
}
