export type MaybePromise<T> = T | PromiseLike<T>

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
}

/**
 * Continues with a value that may be a promise, and makes no promise when it is not.
 *
 * @example
 * decide: (req) => andThen(findPlan(req), (plan) => plan.exports)
 */
export function andThen<T, R>(value: MaybePromise<T>, next: (value: T) => MaybePromise<R>): R | Promise<R> {
  return (isThenable(value) ? Promise.resolve(value).then(next) : next(value)) as R | Promise<R>
}
