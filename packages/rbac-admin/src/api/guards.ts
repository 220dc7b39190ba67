import { createGuard, createMiddleware, noteDecision, Refusal, type Guard, type Middleware } from '@x/core'
import { show } from '@x/core/options'
import { EVERY_TENANT, PermissionError, type Permission } from '@x/rbac-core'
import type { Request } from 'express'
import { badRequest, queryText } from './request'

const NOBODY = new Refusal({ status: 401, code: 'UNAUTHENTICATED', message: 'Sign in first' })
const NO_READER = new Refusal({ message: 'This needs the permission rbac:read in this tenant' })
const NO_GLOBAL_READER = new Refusal({
  message: 'This needs the permission rbac:read in every tenant. For one, add ?tenant=',
})
const CROSS_SITE = new Refusal({ code: 'CROSS_SITE', message: 'A change must come from the console itself' })

/** What a route takes. No form can send any of these types. */
export interface BodyKind {
  types: string[]
  hint: string
}

export const JSON_BODY: BodyKind = {
  types: ['application/json', 'application/octet-stream'],
  hint: 'Send application/json, or a snapshot as application/octet-stream',
}
export const CSV_BODY: BodyKind = {
  types: ['text/csv', 'application/octet-stream'],
  hint: 'Send the file as text/csv or application/octet-stream',
}

/** Who is calling, and the most that their key or token may do. */
export interface Caller {
  actorId: string
  scopes: string[]
}

/** Every question about the caller comes through here, so none misses the scopes. No tenant means all of them. */
export async function may(
  permission: Permission,
  { actorId, scopes }: Caller,
  name: string,
  tenant?: string,
) {
  return (await permission.for(actorId, { tenant: tenant ?? EVERY_TENANT, scopes })).can(name)
}

/** The tenants in which the user has grants of their own, and whether they may read each. */
export async function readableBy(permission: Permission, caller: Caller) {
  const reads = (tenant?: string) => may(permission, caller, 'rbac:read', tenant)
  const own = [
    ...new Set((await permission.get.grants(caller.actorId)).flatMap(({ tenant }) => tenant ?? [])),
  ]
  const tenants: string[] = []
  for (const tenant of own) if (await reads(tenant)) tenants.push(tenant)
  // The view of all tenants would also show the one in which they are denied.
  return { everywhere: tenants.length === own.length && (await reads()), tenants }
}

export async function readsEverywhere(permission: Permission, caller: Caller): Promise<boolean> {
  // The first question is answered from the cache, and settles it for a tenant's administrator.
  const holds = await may(permission, caller, 'rbac:read')
  return holds && (await readableBy(permission, caller)).everywhere
}

interface AdminGuards {
  signedIn: Guard
  reader: Guard<Request>
  /** The user whom one of the two has admitted. */
  callerOf: (req: object) => Caller | undefined
}

/** `scopesOf` rejects a tenant's API key. That is a refusal, and not a guard that could not tell. */
function refuseTenantKey(error: unknown): Refusal {
  if (!(error instanceof PermissionError && error.code === 'UNAUTHORIZED')) throw error
  return new Refusal({ code: 'API_KEY_WRONG_TENANT', message: error.message })
}

export function adminGuards(permission: Permission): AdminGuards {
  const callers = new WeakMap<object, Caller>()
  async function identify(req: object): Promise<Caller | Refusal> {
    const actorId = await permission.userIdOf(req)
    if (actorId === undefined) return NOBODY
    noteDecision(req, { userId: actorId })
    const scopes = await permission.scopesOf(req).catch(refuseTenantKey)
    if (scopes instanceof Refusal) return scopes
    const caller = { actorId, scopes }
    callers.set(req, caller)
    return caller
  }

  const signedIn = createGuard({
    name: 'signedIn',
    requirement: { kind: 'authenticated', description: 'A signed-in user' },
    decide: (req) => identify(req).then((caller) => (caller instanceof Refusal ? caller : true)),
  })
  const reader = createGuard({
    name: 'reader',
    requirement: {
      kind: 'permission',
      description: 'The permission rbac:read',
      names: ['rbac:read'],
      match: 'all',
    },
    async decide(req: Request) {
      const caller = await identify(req)
      if (caller instanceof Refusal) return caller
      const tenant = queryText(req, 'tenant')
      noteDecision(req, { tenant: tenant ?? null })
      if (tenant === undefined) return (await readsEverywhere(permission, caller)) || NO_GLOBAL_READER
      return (await may(permission, caller, 'rbac:read', tenant)) || NO_READER
    },
  })
  return { signedIn, reader, callerOf: (req: object) => callers.get(req) }
}

/**
 * A script on another origin needs CORS for these types. Since the application's CORS may be generous, where the
 * browser says that the request comes from is checked too.
 */
export function sameOrigin({ types, hint }: BodyKind): Middleware<Request> {
  const wrongType = new Refusal({ status: 415, code: 'UNSUPPORTED_TYPE', message: hint })
  return createMiddleware({
    name: 'sameOrigin',
    decide(req: Request) {
      const [site, origin] = [req.get('sec-fetch-site'), req.get('origin')]
      const isOwn =
        site === undefined
          ? origin === undefined || origin.split('://')[1] === req.get('host')
          : site === 'same-origin'
      return isOwn ? Boolean(req.is(types)) || wrongType : CROSS_SITE
    },
  })
}

/** A tenant that is misspelt or empty would make a write hold everywhere. */
export const knownQuery: Middleware<Request> = createMiddleware({
  name: 'knownQuery',
  decide(req: Request) {
    const unknown = Object.keys(req.query).find((key) => key !== 'tenant' && key !== 'after')
    if (unknown !== undefined)
      throw badRequest(`The parameter ${show(unknown)} is unknown. Name a tenant with "tenant"`)
    if (req.query.tenant === '')
      throw badRequest('The parameter "tenant" is empty. For all tenants, leave it out')
    return true
  },
})
