import { isThenable } from '../guard/and-then'
import { attempt } from '../guard/create-middleware'
import type { Middleware } from '../http'
import { checkOptions } from '../options/check-options'
import { rule } from '../options/rules'
import { followRoute } from './follow-route'
import type { LoggedDecision } from './logged-decision'
import { THROWN } from './thrown-refusal'
import { startTrail, trailOf, type Log } from './trail'

export interface DecisionLogOptions<Req> {
  /** It is not awaited, and what it throws goes to `console.error`. It gets no request, which has the token. */
  onDecision: (decision: LoggedDecision) => unknown
  /** For a guard that names no user. Default `req.auth.sub`, or `req.user.id`. */
  getUserId?: (req: Req) => unknown
  /** For a guard that names no tenant. */
  getTenant?: (req: Req) => unknown
  /** Default `req.id`. */
  getRequestId?: (req: Req) => unknown
}

interface Usual {
  id?: unknown
  auth?: { sub?: unknown }
  user?: { id?: unknown }
}

declare const console: { error(value: unknown): void }

const report = (failure: unknown) => console.error(failure)

/**
 * Shows `onDecision` what each later guard decides, in this app and in all that it mounts, and each refusal that
 * reaches `errorHandler`.
 *
 * @example
 * app.use(decisionLog({ onDecision: (decision) => logger.info(decision) })) // before your routes
 */
export function decisionLog<Req = object>(options: DecisionLogOptions<Req>): Middleware {
  checkOptions('decisionLog', options, {
    onDecision: rule.required(rule.function),
    getUserId: rule.function,
    getTenant: rule.function,
    getRequestId: rule.function,
  })
  const {
    onDecision,
    getUserId = (req: Usual) => req.auth?.sub ?? req.user?.id,
    getTenant = () => undefined,
    getRequestId = (req: Usual) => req.id,
  } = options

  // `anyOf` may take a refused branch's user off the request before its own refusal is logged.
  const lastUser = new WeakMap<object, string>()
  // An error handler no longer has the route's parameters.
  const lastTenant = new WeakMap<object, string>()

  const log: Log = (verdict, req, own, earlier) => {
    const read = (get: (req: never) => unknown) => idFrom(() => get(req as never))
    const userId = read(() => own.userId) ?? read(getUserId) ?? read(() => earlier.userId)
    if (userId !== undefined && !verdict.enforced) lastUser.set(req, userId)
    const tenant = read(own.tenant === undefined ? getTenant : () => own.tenant)
    if (tenant !== undefined) lastTenant.set(req, tenant)
    const apiKeyId = read(() => earlier.apiKeyId)
    const decision = {
      ...verdict,
      userId: userId ?? (verdict.enforced && verdict.outcome !== 'admitted' ? lastUser.get(req) : undefined),
      tenant: verdict.guard === THROWN && own.tenant !== null ? lastTenant.get(req) : tenant,
      requestId: read(getRequestId),
      ...(apiKeyId && { apiKeyId }),
    }
    attempt(() => onDecision(decision), report)
  }

  return function logDecisions(req, _res, next) {
    const trail = trailOf(req) ?? startTrail(req, followRoute(req))
    trail.logs.add(log)
    next()
  }
}

/** Only what is an id: a whole user or session, given by mistake, may hold a token. A failure loses no entry. */
function idFrom(get: () => unknown): string | undefined {
  try {
    const value = get()
    if (isThenable(value)) value.then(undefined, report)
    const id = (value as { toHexString?: () => unknown } | null | undefined)?.toHexString?.() ?? value
    if (typeof id === 'number' || typeof id === 'bigint') return String(id)
    return typeof id === 'string' && id !== '' ? id : undefined
  } catch (failure) {
    report(failure)
    return undefined
  }
}
