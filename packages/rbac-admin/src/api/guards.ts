import { createGuard, createMiddleware, Refusal, type Guard, type Middleware } from '@x/core'
import type { Permission } from '@x/rbac-core'
import type { Request } from 'express'
import { queryText } from './request'

const NOBODY = new Refusal({ status: 401, code: 'UNAUTHENTICATED', message: 'Sign in first' })
const NO_READER = new Refusal({ message: 'This needs the permission rbac:read here' })
const CROSS_SITE = new Refusal({ code: 'CROSS_SITE', message: 'A change must come from the console itself' })
const WRONG_TYPE = new Refusal({
  status: 415,
  code: 'UNSUPPORTED_TYPE',
  message: 'Send application/json, or a snapshot as application/octet-stream',
})

export const BODY_TYPES = ['application/json', 'application/octet-stream']

/** The tenants in which the user has grants of their own, and whether they may read each. */
export async function readableBy(permission: Permission, userId: string) {
  const reads = (tenant?: string) => permission.check.can(userId, 'rbac:read', { tenant })
  const own = [...new Set((await permission.get.grants(userId)).flatMap(({ tenant }) => tenant ?? []))]
  const tenants: string[] = []
  for (const tenant of own) if (await reads(tenant)) tenants.push(tenant)
  // The view of all tenants would also show the one in which they are denied.
  return { everywhere: tenants.length === own.length && (await reads()), tenants }
}

export function adminGuards(permission: Permission): { signedIn: Guard; reader: Guard<Request> } {
  const signedIn = createGuard({
    name: 'signedIn',
    requirement: { kind: 'authenticated', description: 'A signed-in user' },
    decide: async (req) => (await permission.userIdOf(req)) !== undefined || NOBODY,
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
      const userId = await permission.userIdOf(req)
      if (userId === undefined) return NOBODY
      const tenant = queryText(req, 'tenant')
      const reads =
        tenant === undefined
          ? (await readableBy(permission, userId)).everywhere
          : await permission.check.can(userId, 'rbac:read', { tenant })
      return reads || NO_READER
    },
  })
  return { signedIn, reader }
}

/**
 * No form can send these types, and a script on another origin needs CORS for them. Since the application's CORS
 * may be generous, where the browser says that the request comes from is checked too.
 */
export const sameOrigin: Middleware<Request> = createMiddleware({
  name: 'sameOrigin',
  decide(req: Request) {
    const [site, origin] = [req.get('sec-fetch-site'), req.get('origin')]
    const isOwn =
      site === undefined
        ? origin === undefined || origin.split('://')[1] === req.get('host')
        : site === 'same-origin'
    return isOwn ? Boolean(req.is(BODY_TYPES)) || WRONG_TYPE : CROSS_SITE
  },
})
