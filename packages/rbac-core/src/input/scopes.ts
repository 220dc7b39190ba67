import { isPlainObject } from '@x/core/options'
import { Scopes } from '../decide/scopes'
import { PermissionError } from '../permission-error'
import type { ScopesOption } from '../types/reads'
import { refuseExtra } from './extra-argument'

/** Nothing is no scopes, never all of them: a token that lacks the claim must not be the strongest. */
export function readScopeNames(value: unknown): string[] {
  if (value == null) return []
  const names: unknown = typeof value === 'string' ? value.split(' ') : value
  if (Array.isArray(names) && Array.from(names).every((name) => typeof name === 'string'))
    return (names as string[]).filter((name) => name !== '')
  // The value is not shown, since it may be the key's own record.
  throw new PermissionError(
    `Scopes must be an array of strings, or one string with spaces between them. For no limit, give ['*']`,
    'MISCONFIGURED',
  )
}

/** Takes a call's further arguments, of which `{ scopes }` is the only one that it has a use for. */
export function scopesOptionIn([options, extra, mapped]: unknown[]): ScopesOption {
  const isGiven = isPlainObject(options) && Object.keys(options).join() === 'scopes'
  if (isGiven) refuseExtra(extra, mapped)
  else refuseExtra(options, extra)
  return isGiven ? options : {}
}

/** `required` says that `getScopes` is set. To forget them would then give a key all that its user has. */
export function readScopesKey(
  fields: { scopes?: unknown },
  required: boolean,
  call: string,
): Scopes | undefined {
  if ('scopes' in fields) return new Scopes(readScopeNames(fields.scopes))
  if (!required) return undefined
  throw new PermissionError(
    `getScopes is set, so ${call} needs { scopes: await permission.scopesOf(req) }. For no limit, give { scopes: ['*'] }`,
    'MISCONFIGURED',
  )
}
