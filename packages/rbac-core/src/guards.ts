import { andThen, createGuard, Refusal, type Decision, type Guard, type Requirement } from '@x/core'
import type { Request } from 'express'
import type { AccessCache } from './cache/access-cache'
import { refuseExtra } from './input/extra-argument'
import { isNobody, readTenant, readUserId } from './input/ids'
import { readAskedNames, readName, readNames } from './input/names'
import type { PermissionOptions } from './options'
import type { Askable } from './types/names'
import type { Access } from './types/reads'

export interface PermissionGuards<Name extends string = string, Role extends string = string> {
  can: (name: Askable<Name>) => Guard
  canAny: (names: readonly Askable<Name>[]) => Guard
  canAll: (names: readonly Askable<Name>[]) => Guard
  /** Counts inherited roles. */
  hasRole: (role: Role) => Guard
}

// Both bodies are express-permission's.
const UNAUTHENTICATED = new Refusal({
  status: 401,
  code: 'UNAUTHENTICATED',
  message: 'User not authenticated',
  body: { error: 'Unauthorized', message: 'User not authenticated' },
})
const forbidden = (message: string) => new Refusal({ message, body: { error: 'Forbidden', message } })

export function createGuards(
  cache: AccessCache,
  { getUserId, getTenant }: Required<Pick<PermissionOptions, 'getUserId' | 'getTenant'>>,
): PermissionGuards {
  function guard(name: string, requirement: Requirement, judge: (access: Access) => Decision): Guard {
    const decide = (req: object) =>
      andThen(getUserId(req as Request), (userId) => {
        if (isNobody(userId)) return UNAUTHENTICATED
        return andThen(getTenant(req as Request), (tenant) =>
          andThen(cache.view(readUserId(userId), readTenant(tenant)), ({ access }) => judge(access)),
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
    can(value, extra?: unknown, mapped?: unknown) {
      refuseExtra(extra, mapped)
      const name = readName(value, 'The permission name')
      const refusal = forbidden(`Missing permission: ${name}`)
      const requirement = { ...permissionsIn([name], 'all'), description: `The permission ${name}` }
      return guard('can', requirement, (access) => access.can(name) || refusal)
    },

    canAny(list, extra?: unknown, mapped?: unknown) {
      refuseExtra(extra, mapped)
      const requirement = permissionsIn(list, 'any')
      const refusal = forbidden(`Missing permission: one of ${requirement.names.join(', ')}`)
      return guard('canAny', requirement, (access) => access.canAny(requirement.names) || refusal)
    },

    canAll(list, extra?: unknown, mapped?: unknown) {
      refuseExtra(extra, mapped)
      const requirement = permissionsIn(list, 'all')
      return guard('canAll', requirement, (access) => {
        const missing = requirement.names.filter((name) => !access.can(name))
        return missing.length === 0 || forbidden(`Missing permission: ${missing.join(', ')}`)
      })
    },

    hasRole(value, extra?: unknown, mapped?: unknown) {
      refuseExtra(extra, mapped)
      const role = readName(value, 'The role name')
      const refusal = forbidden(`Missing role: ${role}`)
      const requirement = {
        kind: 'role',
        description: `The role ${role}`,
        names: [role],
        match: 'all',
      } as const
      return guard('hasRole', requirement, (access) => access.hasRole(role) || refusal)
    },
  }
}
