import { sendProblem } from '../errors/problem'
import { isErrorStatus, type HttpResponse } from '../http'
import { checkValue } from '../options/check-options'
import { rule } from '../options/rules'

export interface RefusalOptions {
  /** Default 403. */
  status?: number
  /** Default `FORBIDDEN`. */
  code?: string
  /** Why, in words that the client may read. */
  message?: string
  headers?: Readonly<Record<string, string>>
  /** More members for the problem details. */
  extensions?: Readonly<Record<string, unknown>>
  /** Sent as JSON in place of problem details. */
  body?: unknown
  /** Passed to `next` in place of any answer. */
  error?: Error
}

/**
 * A guard's "no", with how to say it. It is a class so that no record or user that a decision returns by
 * mistake can pass for one.
 *
 * @example
 * new Refusal({ status: 402, code: 'PLAN_TOO_SMALL', message: 'Exports need the Team plan' })
 */
export class Refusal {
  readonly status: number
  readonly code: string
  readonly message: string
  readonly headers: Readonly<Record<string, string>>
  readonly extensions: Readonly<Record<string, unknown>> | undefined
  readonly body: unknown
  readonly error: Error | undefined

  constructor(options: RefusalOptions = {}) {
    if (typeof options !== 'object') checkValue('Refusal', 'the options', options, rule.object)
    const { status = 403, code = 'FORBIDDEN', message = 'You may not do this', headers = {} } = options
    if (!isErrorStatus(status)) checkValue('Refusal', 'option "status"', status, rule.errorStatus)
    this.status = status
    this.code = code
    this.message = message
    this.headers = headers
    this.extensions = options.extensions
    this.body = options.body
    this.error = options.error
  }
}

/** Answers the request, or throws the error that the refusal wants passed on. */
export function sendRefusal(
  res: HttpResponse,
  { status, code, message, headers, extensions, body, error }: Refusal,
): void {
  // The decision has answered by itself, as a check written for plain Express does.
  if (res.headersSent && !error) return
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value)
  if (error) throw error
  if (body === undefined) return sendProblem(res, { status, code, detail: message, extensions })
  res.status(status)
  res.json(body)
}
