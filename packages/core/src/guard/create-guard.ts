import { XError } from '../errors/x-error'
import type { HttpResponse, Middleware, Next } from '../http'
import { checkOptions, checkValue } from '../options/check-options'
import { rule } from '../options/rules'
import { show } from '../options/show'
import { andThen, type MaybePromise } from './and-then'
import { Refusal, sendRefusal } from './refusal'
import { freezeRequirement, type Requirement } from './requirement'

export type Decision = true | Refusal

export interface Guard<Req = object, Res = HttpResponse> extends Middleware<Req, Res> {
  readonly requirement: Requirement
  /** Decides without answering the request. Throws or rejects when it cannot tell. */
  readonly decide: (req: Req, res: Res) => Decision | Promise<Decision>
}

export interface GuardOptions<Req, Res> {
  /** The middleware's name in stack traces. */
  name: string
  requirement: Requirement
  /** Only `true` admits. A `Refusal` says how to refuse, and anything else is a plain 403. */
  decide: (req: Req, res: Res) => MaybePromise<boolean | Refusal>
}

const guards = new WeakSet<object>()
const FORBIDDEN = new Refusal()

/**
 * Makes an Express middleware from a decision. It either answers with the refusal or calls `next` exactly
 * once. A throw or a rejection goes to `next(error)`, and a decision that is ready costs no promise.
 *
 * @example
 * const verified = createGuard({
 *   name: 'verified',
 *   requirement: { kind: 'verified', description: 'A verified email address' },
 *   decide: (req: Request) => req.user?.verified === true,
 * })
 */
export function createGuard<Req = object, Res extends HttpResponse = HttpResponse>(
  options: GuardOptions<Req, Res>,
): Guard<Req, Res> {
  checkOptions('createGuard', options, {
    name: rule.required(rule.text),
    requirement: rule.required(rule.object),
    decide: rule.required(rule.function),
  })
  const { name, requirement, decide: ask } = options
  checkValue('createGuard', 'requirement.kind', requirement.kind, rule.text)
  checkValue('createGuard', 'requirement.description', requirement.description, rule.text)

  const decide = (req: Req, res: Res) => andThen(ask(req, res), toDecision)

  function guard(req: Req, res: Res, next: Next): void {
    let decision
    try {
      decision = decide(req, res)
    } catch (thrown) {
      return next(toError(thrown))
    }
    if (decision === true || decision instanceof Refusal) return act(decision, res, next)
    decision.then(
      (settled) => act(settled, res, next),
      (thrown) => next(toError(thrown)),
    )
  }

  guards.add(guard)
  return Object.defineProperties(guard, {
    name: { value: name },
    requirement: { value: freezeRequirement(requirement), enumerable: true },
    decide: { value: decide, enumerable: true },
  }) as Guard<Req, Res>
}

/** Whether `createGuard` made this value. A look-alike does not count. */
export function isGuard(value: unknown): value is Guard {
  return typeof value === 'function' && guards.has(value)
}

function toDecision(answer: unknown): Decision {
  return answer === true || answer instanceof Refusal ? answer : FORBIDDEN
}

/** `next` stays outside every `try`, so that what it throws cannot call it a second time. */
function act(decision: Decision, res: HttpResponse, next: Next): void {
  if (decision === true) return next()
  try {
    sendRefusal(res, decision)
  } catch (thrown) {
    next(toError(thrown))
  }
}

/** Express reads a falsy error as "carry on", and 'route' or 'router' as "skip ahead". */
function toError(thrown: unknown): unknown {
  if (typeof thrown === 'object' && thrown !== null) return thrown
  return new XError(`A guard threw ${show(thrown)}`, { code: 'GUARD_FAILED', status: 500, cause: thrown })
}
