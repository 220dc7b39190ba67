import { show } from '@x/core/options'
import { PermissionError } from '../permission-error'

/**
 * Takes the arguments that a call has no use for. To ignore a second name, a tenant or `{ dryRun: true }`
 * would do more than was asked. The index and the array that `map` adds pass.
 */
export function refuseExtra(extra: unknown, list?: unknown): void {
  if (extra == null || (typeof extra === 'number' && Array.isArray(list))) return
  throw new PermissionError(`This call takes no further argument, but got ${show(extra)}`, 'INVALID_INPUT')
}

/** The same call, which rejects when it is given more than `count` arguments. */
export function taking<Args extends unknown[], Result>(
  count: number,
  call: (...args: Args) => Promise<Result>,
): typeof call {
  return async (...args) => {
    refuseExtra(args[count], args[count + 1])
    return call(...args)
  }
}
