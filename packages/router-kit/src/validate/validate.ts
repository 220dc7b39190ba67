import { createMiddleware, hasUnreadBody, type Middleware } from '@x/core'
import { checkOptions, optionError, rule } from '@x/core/options'
import { checkParams, checkSent, type CheckingOptions, type ValidatedRequest } from './check-part'
import { refusal, toErrors, type FieldError } from './refusal'
import { schemaRule, type Output, type Part, type RequestSchemas, type Schema } from './schema'

export type { FieldError, RequestSchemas }

export const schemasOf = new WeakMap<object, RequestSchemas>()

const PARTS = ['params', 'query', 'body'] as const
const UNREAD: FieldError = { in: 'body', path: '', message: 'This content type is not accepted here' }

/**
 * Checks a request against Standard Schemas and replaces each part with what its schema makes of it, or answers 400
 * with every bad field. The handlers, loaders and guards after it get those types. It is not a guard.
 *
 * @example
 * router.post('/posts', signedIn, validate({ body: z.object({ title: z.string() }) }), (req) => req.body.title)
 */
export function validate<Schemas extends RequestSchemas>(
  schemas: Schemas,
): Middleware<{ [Key in keyof Schemas & Part]: Output<Schemas[Key]> }> & object {
  // Without `& object`, TypeScript would infer this call last, after the guards that need its types.
  const schema = rule.defined(schemaRule)
  checkOptions('validate', schemas, { params: schema, query: schema, body: schema })
  if (!PARTS.some((part) => part in schemas))
    throw optionError('validate', 'it needs a schema for params, query or body')
  const own: RequestSchemas = { ...schemas }
  const middleware = checking(own)
  schemasOf.set(middleware, own)
  return middleware
}

export function checking(own: RequestSchemas, options: CheckingOptions = {}): Middleware {
  const parts = PARTS.filter((part) => own[part])

  async function decide(req: ValidatedRequest) {
    // It would pass for an empty body, and a later parser would replace that with one that nothing checked.
    if (own.body && hasUnreadBody(req)) return refusal([UNREAD])
    const results = await Promise.all(
      parts.map(async (part) => {
        const schema = own[part] as Schema
        return {
          part,
          ...(await (part === 'params' ? checkParams(req, schema, options) : checkSent(req, part, schema))),
        }
      }),
    )
    const errors = results.flatMap(({ part, issues }) => issues.flatMap((issue) => toErrors(part, issue)))
    if (results.some(({ apply }) => !apply)) return refusal(errors)
    for (const { apply } of results) apply?.()
    return true
  }

  return createMiddleware({ name: 'validate', decide })
}
