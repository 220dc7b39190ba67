import { isErrorStatus, type HttpResponse, type Next } from '../http'
import { logThrownRefusal } from '../log/thrown-refusal'
import { checkOptions } from '../options/check-options'
import { isPlainObject } from '../options/plain-object'
import { rule } from '../options/rules'
import { sendProblem, type Problem } from './problem'
import { XError } from './x-error'

export interface ErrorHandlerOptions<Req> {
  /** Sees every error, whole. By default those with status 500 and up go to `console.error`. */
  onError?: (error: unknown, req: Req, status: number) => unknown
}

declare const console: { error(value: unknown): void }

/** Headers that described the response which the failed handler meant to send. */
const STALE_HEADERS = ['Content-Encoding', 'Content-Language', 'Content-Range', 'Content-Disposition', 'ETag']

/** How the answer's body is written and framed is not the error's to say. */
const BODY_HEADERS = /^(content-(type|length|encoding)|transfer-encoding)$/i

/**
 * Renders any error as RFC 9457 problem details, with no stack and no internal message.
 *
 * @example
 * app.use(errorHandler({ onError: (error) => logger.error(error) }))
 */
export function errorHandler<Req = object>(
  options: ErrorHandlerOptions<Req> = {},
): (error: unknown, req: NoInfer<Req>, res: HttpResponse, next: Next) => void {
  checkOptions('errorHandler', options, { onError: rule.function })
  const { onError = logServerError } = options

  return function problemDetails(error, req, res, next) {
    const problem = toProblem(error)
    logThrownRefusal(req as object, problem)
    // A broken logger must not hand the request to Express's own handler, which shows stacks.
    new Promise((resolve) => resolve(onError(error, req, problem.status))).catch((failure) =>
      console.error(failure),
    )
    if (res.headersSent) return next(error)
    for (const name of STALE_HEADERS) res.removeHeader(name)
    setHeadersOf(error, res)
    sendProblem(res, problem)
  }
}

function logServerError(error: unknown, _req: unknown, status: number): void {
  if (status >= 500) console.error(error)
}

function statusOf({ status, statusCode }: Record<string, unknown>): number | undefined {
  return [status, statusCode].find(isErrorStatus)
}

/** As in Express's own handler, an error's `headers` count only when it also gives the status. */
function setHeadersOf(error: unknown, res: HttpResponse): void {
  const fields = Object(error) as Record<string, unknown>
  if (!statusOf(fields) || !isPlainObject(fields.headers)) return
  for (const [name, value] of Object.entries(fields.headers)) {
    try {
      if (!BODY_HEADERS.test(name)) res.setHeader(name, value as string)
    } catch (invalid) {
      // A throw would hand the request to Express's own handler, which shows stacks.
      console.error(invalid)
    }
  }
}

function toProblem(error: unknown): Problem {
  const fields = Object(error) as Record<string, unknown>
  const status = statusOf(fields) ?? 500
  const ours = error instanceof XError
  // `expose` is how http-errors, and so Express's body parsers, mark a message as fit for clients.
  const shown = status < 500 && (ours || fields.expose === true)
  return {
    status,
    code: ours ? String(fields.code) : undefined,
    detail: shown && typeof fields.message === 'string' ? fields.message : undefined,
  }
}
