import { andThen, createGuard, Refusal, type Guard, type MaybePromise } from '@x/core'
import { checkOptions, checkValue, rule } from '@x/core/options'
import type { Request, Response } from 'express'

export interface PredicateOptions {
  /** What it demands, for route lists and OpenAPI. */
  description?: string
  /** Default 403. */
  status?: number
  /** Default `FORBIDDEN`. */
  code?: string
  /** Why, for the client. */
  message?: string
}

/**
 * A guard from a predicate, which may be async. Only `true` admits.
 *
 * @example
 * const self = guard((req) => !!req.auth?.sub && req.auth.sub === req.params.id, { description: 'The user themselves' })
 */
export function guard<Req extends object = Request<Record<string, string>>>(
  predicate: (req: Req, res: Response) => MaybePromise<boolean | Refusal>,
  options: PredicateOptions = {},
): Guard {
  checkValue('guard', 'the predicate', predicate, rule.function)
  checkOptions('guard', options, {
    description: rule.text,
    status: rule.errorStatus,
    code: rule.text,
    message: rule.text,
  })
  const { description = "A check of the application's own", ...refusing } = options
  const refusal = new Refusal(refusing)
  return createGuard({
    name: 'guard',
    requirement: { kind: 'custom', description },
    decide: (req, res) =>
      andThen(predicate(req as Req, res as Response), (answer) =>
        answer === true || answer instanceof Refusal ? answer : refusal,
      ),
  })
}
