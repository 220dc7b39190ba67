import { andThen, XError, type MaybePromise } from '@x/core'

/**
 * A hook that fails says nothing about the caller, whatever status its own error carries. `meansNothing` picks out
 * the errors that are no failure, but a library's way to answer with nothing.
 */
export function consult<T>(
  owner: string,
  hook: string,
  ask: () => MaybePromise<T>,
  meansNothing?: (error: unknown) => boolean,
): MaybePromise<T | undefined> {
  function failed(cause: unknown): undefined {
    if (meansNothing?.(cause)) return undefined
    throw new XError(`${owner}: the "${hook}" function failed; see the cause`, {
      code: 'UNAVAILABLE',
      status: 503,
      cause,
    })
  }
  try {
    const answer = andThen(ask(), (value) => value)
    return answer instanceof Promise ? answer.catch(failed) : answer
  } catch (cause) {
    return failed(cause)
  }
}
