import { createMiddleware, isThenable, type HttpResponse, type MaybePromise, type Middleware } from '@x/core'
import { checkOptions, checkValue, optionError, rule } from '@x/core/options'
import type { Request } from 'express'

export interface SendResOptions {
  /** Whether the body says `success`, `fail` or `error`. Default true. */
  statusField?: boolean
  /** Default `status`. */
  statusFieldName?: string
  statusFieldValue?: (statusCode: number) => unknown
  /** Whether `$$data` becomes `data`, with a count for an array. Default true. */
  magicalOperators?: boolean
  /** Default `results`. */
  resultsFieldName?: string
  /** Sorts the keys, descending. */
  tidy?: boolean
}

export const statusRule = rule.integer(200, 599)

export function checkSendResOptions(owner: string, options: SendResOptions): void {
  checkOptions(owner, options, {
    statusField: rule.boolean,
    statusFieldName: rule.text,
    statusFieldValue: rule.function,
    magicalOperators: rule.boolean,
    resultsFieldName: rule.text,
    tidy: rule.boolean,
  })
}

const statusWord = (code: number) => (code < 300 ? 'success' : code >= 400 && code < 500 ? 'fail' : 'error')

export function envelope(statusCode: number, body: object, options: SendResOptions): object {
  const { statusField = true, statusFieldName = 'status', statusFieldValue = statusWord } = options
  const { magicalOperators = true, resultsFieldName = 'results', tidy = false } = options
  const fields = new Map<string, unknown>(Object.entries(toJson(body)))
  if (magicalOperators && fields.has('$$data')) {
    const data = fields.get('$$data')
    if (isThenable(data)) throw optionError('sendRes', '$$data is a promise. Await it')
    fields.delete('$$data')
    fields.set('data', data ?? null)
    if (Array.isArray(data)) fields.set(resultsFieldName, data.length)
  }
  if (statusField) fields.set(statusFieldName, statusFieldValue(statusCode))
  return Object.fromEntries(tidy ? [...fields].sort(([a], [b]) => (a < b ? 1 : -1)) : fields)
}

/** A Mongoose document's own keys are its internals, with the fields that its `toJSON` hides. */
function toJson(body: { toJSON?: unknown }): object {
  const fields: unknown = typeof body?.toJSON === 'function' ? (body.toJSON as () => unknown)() : body
  checkValue('sendRes', 'the body', fields, rule.object)
  return fields as object
}

/**
 * Answers in the envelope of @samislam/sendres.
 *
 * @example
 * sendRes(200, res, { $$data: posts }) // { data: […], results: 2, status: 'success' }
 */
export function sendRes(
  statusCode: number,
  res: HttpResponse,
  body: object = {},
  options: SendResOptions = {},
): void {
  checkValue('sendRes', 'the status', statusCode, statusRule)
  checkSendResOptions('sendRes', options)
  const sent = envelope(statusCode, body, options)
  res.status(statusCode)
  res.json(sent)
}

/** `sendRes` as a handler. The body may be a function of the request. */
export function sendResMw<Req extends object = Request>(
  statusCode: number,
  body: Record<string, unknown> | ((req: Req) => MaybePromise<object>) = {},
  options: SendResOptions = {},
): Middleware {
  checkValue('sendResMw', 'the status', statusCode, statusRule)
  checkSendResOptions('sendResMw', options)
  return createMiddleware({
    name: 'sendResMw',
    decide: () => true,
    respond: async (req, res) =>
      sendRes(statusCode, res, typeof body === 'function' ? await body(req as Req) : body, options),
  })
}
