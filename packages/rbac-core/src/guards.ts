import {
  andThen,
  createGuard,
  noteDecision,
  Refusal,
  type Decision,
  type Guard,
  type Requirement,
} from '@x/core'
import { isPlainObject } from '@x/core/options'
import type { Request } from 'express'
import { keyOf, tenantFault } from './api-key'
import type { AccessCache } from './cache/access-cache'
import { ScopedAccess, Scopes, type Judged } from './decide/scopes'
import { refuseExtra } from './input/extra-argument'
import { isNobody, readUserId } from './input/ids'
import { readAskedNames, readName, readNames } from './input/names'
import { EVERY_TENANT, readTenant } from './input/tenant'
import type { resolveOptions } from './options'
import type { Askable } from './types/names'

/** For a route that belongs to no tenant: `getTenant` is not asked, and only grants without a tenant count. */
export interface PermissionGuardOptions {
  tenant: typeof EVERY_TENANT
}

/** The number is the index that `map` adds. */
type MakeGuard<Question> = (question: Question, options?: PermissionGuardOptions | number) => Guard

export interface PermissionGuards<Name extends string = string, Role extends string = string> {
  can: MakeGuard<Askable<Name>>
  canAny: MakeGuard<readonly Askable<Name>[]>
  canAll: MakeGuard<readonly Askable<Name>[]>
  /** Asks for a shared role, also through inheritance. A tenant's own role of that name does not pass, nor do scopes without `*`. */
  hasRole: MakeGuard<Role>
}

// Both bodies are express-permission's.
const UNAUTHENTICATED = new Refusal({
  status: 401,
  code: 'UNAUTHENTICATED',
  message: 'User not authenticated',
  body: { error: 'Unauthorized', message: 'User not authenticated' },
})
const forbidden = (message: string, code?: string) =>
  new Refusal({ code, message, body: { error: 'Forbidden', message } })

export function createGuards(
  cache: AccessCache,
  { getUserId, getTenant, getScopes, requireTenant }: ReturnType<typeof resolveOptions>,
): PermissionGuards {
  function guard(
    name: string,
    more: unknown[],
    requirement: Requirement,
    judge: (access: Judged) => Decision,
  ): Guard {
    const tenantOf = asksEveryTenant(more) ? () => EVERY_TENANT : getTenant
    const outOfScope = forbidden(
      `The request's scopes do not cover this: ${requirement.description}`,
      'INSUFFICIENT_SCOPE',
    )

    function decideFor(req: object, userId: string, tenant: string | null) {
      noteDecision(req, { userId, tenant })
      const fault = tenantFault(keyOf(req), tenant)
      if (fault) return forbidden(fault, 'API_KEY_WRONG_TENANT')
      if (!getScopes) return andThen(cache.view(userId, tenant), ({ access }) => judge(access))
      return andThen(getScopes(req as Request), (names) => {
        const scopes = new Scopes(names)
        // First, so that a key does not learn what its user holds beyond its scopes.
        if (judge(scopes) !== true) return outOfScope
        return andThen(cache.view(userId, tenant), ({ access }) => judge(new ScopedAccess(access, scopes)))
      })
    }

    const decide = (req: object) =>
      andThen(getUserId(req as Request), (userId) => {
        if (isNobody(userId)) return UNAUTHENTICATED
        return andThen(tenantOf(req as Request), (tenant) =>
          decideFor(req, readUserId(userId), readTenant(tenant, requireTenant)),
        )
      })
    return createGuard({ name, requirement, decide })
  }

  function permissionsIn(list: unknown, match: 'all' | 'any') {
    const names = readNames(readAskedNames(list), 'permissions')
    const description = `${match === 'all' ? 'All' : 'Any'} of the permissions ${names.join(', ')}`
    return { kind: 'permission', description, names, match }
  }

  return {
    can(value: unknown, ...more: unknown[]) {
      const name = readName(value, 'The permission name')
      const refusal = forbidden(`Missing permission: ${name}`)
      const requirement = { ...permissionsIn([name], 'all'), description: `The permission ${name}` }
      return guard('can', more, requirement, (access) => access.can(name) || refusal)
    },

    canAny(list: unknown, ...more: unknown[]) {
      const requirement = permissionsIn(list, 'any')
      const refusal = forbidden(`Missing permission: one of ${requirement.names.join(', ')}`)
      return guard('canAny', more, requirement, (access) => access.canAny(requirement.names) || refusal)
    },

    canAll(list: unknown, ...more: unknown[]) {
      const requirement = permissionsIn(list, 'all')
      return guard('canAll', more, requirement, (access) => {
        const missing = requirement.names.filter((name) => !access.can(name))
        return missing.length === 0 || forbidden(`Missing permission: ${missing.join(', ')}`)
      })
    },

    hasRole(value: unknown, ...more: unknown[]) {
      const role = readName(value, 'The role name')
      const refusal = forbidden(`Missing role: ${role}`)
      const requirement = {
        kind: 'role',
        description: `The role ${role}`,
        names: [role],
        match: 'all',
      } as const
      return guard('hasRole', more, requirement, (access) => access.hasSharedRole(role) || refusal)
    },
  }
}

function asksEveryTenant([options, extra, mapped]: unknown[]): boolean {
  const asks = isPlainObject(options) && options.tenant === EVERY_TENANT && Object.keys(options).length === 1
  if (asks) refuseExtra(extra, mapped)
  else refuseExtra(options, extra)
  return asks
}
