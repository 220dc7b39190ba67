import { isGuard } from '@x/core'
import type { Handler, Step } from '../express/internals'
import type { CheckingOptions } from '../validate/check-part'
import { checking, schemasOf } from '../validate/validate'
import { chain } from './chain'
import { noticingLook, withSecondLook } from './judge-again'
import { middlewareIn, type Scope } from './scope'

/** The wrappers' middleware as one step. An error handler in one wrapper's list serves that list alone. */
export function middlewareStep(scopes: readonly Scope[], options: CheckingOptions = {}): Step {
  const all = middlewareIn(scopes)
  function prepare(step: Handler, scope: Scope): Handler {
    const own = isGuard(step as unknown) ? noticingLook(step as Step) : validatingOnce(step, scope, options)
    return withSecondLook(own, all.slice(0, all.indexOf(step)))
  }
  return chain(scopes.map((scope) => chain(scope.before.map((step) => prepare(step, scope)))))
}

/** A second `validate` would be given the first one's output. Only the parameters are new at each call. */
function validatingOnce(step: Handler, { validated }: Scope, options: CheckingOptions): Handler {
  const schemas = schemasOf.get(step)
  if (!schemas) return step
  const [first, again] = [checking(schemas, options), checking({ params: schemas.params }, options)]

  return function validate(req, res, next) {
    const done = validated.get(req) ?? []
    if (done.includes(step)) return again(req, res, next)
    return first(req, res, (signal?: unknown) => {
      if (!signal) validated.set(req, [...done, step])
      next(signal)
    })
  } satisfies Step
}
