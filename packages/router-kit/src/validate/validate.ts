import { createMiddleware, hasUnreadBody, Refusal, type Middleware } from '@x/core'
import { checkOptions, optionError, rule } from '@x/core/options'
import { schemaRule, type Issue, type Output, type Schema } from './schema'

export interface RequestSchemas {
  params?: Schema
  query?: Schema
  body?: Schema
}

type Part = keyof RequestSchemas

export interface FieldError {
  in: Part
  /** Such as `tags.0`. Empty for the part as a whole. */
  path: string
  message: string
}

export const schemasOf = new WeakMap<object, RequestSchemas>()

const MAX_ERRORS = 100
const UNREAD: FieldError = { in: 'body', path: '', message: 'This content type is not accepted here' }

/**
 * Checks a request against zod schemas and replaces each part with what its schema makes of it, or answers 400
 * with every bad field. The handlers beside it get those types. It is not a guard.
 *
 * @example
 * router.post('/posts', signedIn, validate({ body: z.object({ title: z.string() }) }), (req) => req.body.title)
 */
export function validate<Schemas extends RequestSchemas>(
  schemas: Schemas,
): Middleware<{ [Key in keyof Schemas & Part]: Output<Schemas[Key]> }> {
  const schema = rule.defined(schemaRule)
  checkOptions('validate', schemas, { params: schema, query: schema, body: schema })
  const parts = (['params', 'query', 'body'] as const).filter((part) => part in schemas)
  if (parts.length === 0) throw optionError('validate', 'it needs a schema for params, query or body')

  async function decide(req: Partial<Record<Part, unknown>>) {
    // It would pass for an empty body, and a later parser would replace that with one that nothing checked.
    if (schemas.body && hasUnreadBody(req)) return refusal([UNREAD])
    const results = await Promise.all(
      parts.map(async (part) => ({ part, ...(await parse(schemas[part] as Schema, req[part])) })),
    )
    const errors = results.flatMap((result) =>
      result.success ? [] : result.error.issues.flatMap((issue) => toErrors(result.part, issue)),
    )
    if (errors.length > 0) return refusal(errors)
    for (const result of results) if (result.success) replace(req, result.part, result.data)
    return true
  }

  const middleware = createMiddleware({ name: 'validate', decide })
  schemasOf.set(middleware, { ...schemas })
  return middleware
}

/** A request without a body has `{}` on Express 4 and nothing on Express 5. Both get the same answer. */
async function parse(schema: Schema, value: unknown) {
  const result = await schema.safeParseAsync(value)
  return !result.success && value === undefined ? schema.safeParseAsync({}) : result
}

function replace(req: Partial<Record<Part, unknown>>, part: Part, value: unknown): void {
  // Parameters that the schema does not name stay, since a guard may read its tenant from one.
  if (part === 'params') Object.assign(req.params as object, value)
  else Object.defineProperty(req, part, { value, writable: true, enumerable: true, configurable: true })
}

function toErrors(part: Part, { code, keys = [], path, message }: Issue): FieldError[] {
  const error = (at: readonly PropertyKey[], text: string) => ({
    in: part,
    path: at.map(String).join('.'),
    message: text,
  })
  return code === 'unrecognized_keys'
    ? keys.map((key) => error([...path, key], 'Unknown field'))
    : [error(path, message)]
}

function refusal(errors: FieldError[]): Refusal {
  const more = errors.length > MAX_ERRORS ? `, of which the first ${MAX_ERRORS} are listed` : ''
  return new Refusal({
    status: 400,
    code: 'INVALID_REQUEST',
    message: `The request has ${errors.length} ${errors.length === 1 ? 'error' : 'errors'}${more}`,
    extensions: { errors: errors.slice(0, MAX_ERRORS) },
  })
}
