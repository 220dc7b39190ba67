import { XError } from '@x/core'
import { rule } from '@x/core/options'

export interface Limits {
  /** Levels of nesting. Default 64. */
  maxDepth: number
  /** Fields and array items in the query, and again in the body. Default 100,000. */
  maxValues: number
}

export const LIMIT_RULES = { maxDepth: rule.integer(1), maxValues: rule.integer(1) }

export function limitsOf({ maxDepth = 64, maxValues = 100_000 }: Partial<Limits>): Limits {
  return { maxDepth, maxValues }
}

export class LimitError extends XError<'TOO_DEEP' | 'TOO_MANY_VALUES'> {
  constructor(limit: keyof Limits, limits: Limits) {
    const deep = limit === 'maxDepth'
    const excess = deep ? `is nested over ${limits[limit]} levels deep` : `has over ${limits[limit]} values`
    super(`The input ${excess}`, { code: deep ? 'TOO_DEEP' : 'TOO_MANY_VALUES', status: 400 })
  }
}
