import { XError } from '@x/core'
import { show } from '@x/core/options'
import type { Grant, Permission } from '@x/rbac-core'
import type { Request } from 'express'
import type { RbacAdminOptions } from '../options'

/** A request whose actor may read `tenant`, or without one every tenant. */
export interface Call {
  req: Request
  permission: Permission
  options: RbacAdminOptions
  actorId: string
  scopes: string[]
  tenant: string | undefined
  /** The actor may not read every tenant, so no answer may tell of another. */
  confined: boolean
  /** The only way in which the API writes. */
  asActor: ReturnType<Permission['as']>
}

/** The reads of the call's tenant, or without one those of all. */
export const readsOf = ({ permission, tenant }: Call) =>
  tenant === undefined ? permission : permission.tenant(tenant)

/** Those that hold in the call's tenant, or without one all of them. */
export const holdingHere = ({ tenant }: Call, grants: Grant[]) =>
  grants.filter((grant) => tenant === undefined || grant.tenant === null || grant.tenant === tenant)

export const badRequest = (message: string) => new XError(message, { code: 'INVALID_INPUT', status: 400 })

export const tooLarge = (maxBytes: number) =>
  new XError(`The upload is larger than ${maxBytes} bytes`, { code: 'TOO_LARGE', status: 413 })

export const unauthorized = (message: string, cause?: unknown) =>
  new XError(message, { code: 'UNAUTHORIZED', status: 403, cause })

export const outsideTenant = (what: string, tenant: string) =>
  unauthorized(`${what} is not in the tenant ${show(tenant)}`)

/** An empty parameter counts as none. */
export function queryText(req: Request, name: string): string | undefined {
  const value = req.query[name]
  if (value === undefined || typeof value === 'string') return value === '' ? undefined : value
  throw badRequest(`The parameter "${name}" must be given once, as text`)
}

export function requiredText(req: Request, name: string): string {
  const value = queryText(req, name)
  if (value === undefined) throw badRequest(`The parameter "${name}" is needed`)
  return value
}

export function queryCount(req: Request, name: string): number | undefined {
  const text = queryText(req, name)
  if (text === undefined || /^\d{1,15}$/.test(text)) return text === undefined ? undefined : Number(text)
  throw badRequest(`The parameter "${name}" must be a whole number`)
}

/** An unknown key is refused: an ignored `tenantId` would make a grant hold everywhere. Values are the engine's to check. */
export function bodyOf<Key extends string>(req: Request, keys: readonly Key[]): Record<Key, string> {
  const body = Object(req.body) as Record<Key, string>
  const unknown = Object.keys(body).find((key) => !keys.includes(key as Key))
  if (unknown !== undefined)
    throw badRequest(`The body has the unknown key ${show(unknown)}. The keys are ${keys.join(', ')}`)
  return body
}

export function oneOf<Value extends string>(value: unknown, label: string, allowed: readonly Value[]): Value {
  const found = allowed.find((each) => each === value)
  if (found === undefined)
    throw badRequest(`"${label}" must be one of ${allowed.join(', ')}, but got ${show(value)}`)
  return found
}
