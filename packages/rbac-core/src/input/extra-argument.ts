import { show } from '@x/core/options'
import { PermissionError } from '../permission-error'

/**
 * Takes the first argument that a call has no use for. To ignore a second name, a tenant or `{ dryRun: true }`
 * would do more than was asked. A number passes, since it is the index that `map` adds.
 */
export function refuseExtra(extra: unknown): void {
  if (extra === undefined || typeof extra === 'number') return
  throw new PermissionError(`This call takes no further argument, but got ${show(extra)}`, 'INVALID_INPUT')
}

/** The same call, which rejects when it is given more than `count` arguments. */
export function taking<Args extends unknown[], Result>(
  count: number,
  call: (...args: Args) => Promise<Result>,
): typeof call {
  return async (...args) => {
    refuseExtra(args[count])
    return call(...args)
  }
}
