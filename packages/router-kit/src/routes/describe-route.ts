import type { Middleware } from '@x/core'
import { checkOptions, checkValue, rule } from '@x/core/options'
import { schemaRule, type Schema } from '../validate/schema'

export interface RouteDescription {
  summary?: string
  description?: string
  operationId?: string
  tags?: readonly string[]
  deprecated?: boolean
  /** Leaves the route out of the OpenAPI document. `listRoutes` still shows it. */
  hidden?: boolean
  /** By status: the schema of a JSON body, or the words for an answer whose body is not described. */
  responses?: Readonly<Record<number, Schema | string>>
}

export const descriptions = new WeakMap<object, RouteDescription>()

/**
 * What the OpenAPI document cannot tell from a route's guards and schemas. In `use`, it sets defaults for the
 * routes that follow. It does nothing to a request.
 *
 * @example
 * router.get('/posts/:id', describeRoute({ summary: 'Read a post', responses: { 200: post } }), signedIn, show)
 */
export function describeRoute(description: RouteDescription): Middleware {
  checkOptions('describeRoute', description, {
    summary: rule.text,
    description: rule.text,
    operationId: rule.text,
    tags: rule.listOf(rule.text),
    deprecated: rule.boolean,
    hidden: rule.boolean,
    responses: rule.object,
  })
  for (const [status, response] of Object.entries(description.responses ?? {})) {
    checkValue(
      'describeRoute',
      'a status in "responses"',
      /^\d+$/.test(status) ? Number(status) : status,
      rule.integer(100, 599),
    )
    checkValue('describeRoute', `the response ${status}`, response, rule.either(schemaRule, rule.text))
  }
  const describedRoute: Middleware = (_req, _res, next) => next()
  descriptions.set(describedRoute, description)
  return describedRoute
}
