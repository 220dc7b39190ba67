import { XError } from '@x/core'
import { show } from '@x/core/options'
import { unauthorized } from '../api/request'
import type { Wanted } from './read-assignments'

const isRefusal = (error: unknown): error is XError =>
  error instanceof XError && error.code === 'UNAUTHORIZED'

/**
 * The engine says what the actor lacks, and not for which row. Halving the rows finds the first that it refuses, for
 * about the cost of one more preview. Any other error is returned as it is.
 */
export async function withRefusedRow(
  error: unknown,
  rows: Wanted[],
  preview: (rows: Wanted[]) => Promise<unknown>,
): Promise<unknown> {
  if (!isRefusal(error)) return error
  const outcomeOf = (some: Wanted[]) => preview(some).catch((failure: unknown) => failure)
  let suspects = rows
  while (suspects.length > 1) {
    const half = suspects.slice(0, suspects.length >> 1)
    suspects = isRefusal(await outcomeOf(half)) ? half : suspects.slice(half.length)
  }

  const [[first], refusal] = [suspects, await outcomeOf(suspects)]
  if (!first || !isRefusal(refusal)) return error
  const message = `Nothing was written. Row ${first.row}: The role ${show(first.role)} is not yours to give. ${refusal.message}`
  return unauthorized(message, error)
}
