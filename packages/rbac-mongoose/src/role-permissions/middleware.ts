import { createGuard, Refusal, type Decision, type Guard } from '@x/core'
import { checkValue, rule } from '@x/core/options'
import { engine } from './engine'
import { hexOf } from './results'
import { findRole, permissionIds, sameName } from './stored'
import { roleOf } from './users'

// The statuses and words are those of node-role-permissions.
const refusal = (status: number, message: string) => new Refusal({ status, message, body: { message } })
const UNAUTHENTICATED = refusal(
  401,
  'Unauthorized. User not authenticated. Please ensure req.userId is set by your authentication middleware.',
)

/** An outage is thrown to whoever asks `decide`, such as `anyOf`, and never passes for a refusal. */
function userGuard(
  owner: string,
  kind: string,
  name: string,
  judge: (userId: string) => Promise<Decision>,
): Guard {
  checkValue(owner, `the ${kind}`, name, rule.text)
  return createGuard({
    name: owner,
    requirement: { kind, description: `The ${kind} ${name}`, names: [name], match: 'all' },
    decide(req: { userId?: unknown }) {
      const userId = hexOf(req.userId)
      return userId === undefined ? UNAUTHENTICATED : judge(userId)
    },
    onError(error, _req, res) {
      console.error(error)
      res.status(500)
      res.json({ message: 'Internal Server Error' })
    },
  })
}

export function checkUserRole(requiredRole: string): Guard {
  return userGuard('checkUserRole', 'role', requiredRole, async (userId) => {
    const held = await roleOf(userId)
    if (held && sameName(held.roleName, requiredRole)) return true
    return (await findRole(requiredRole))
      ? refusal(403, 'Access forbidden')
      : refusal(404, `Role '${requiredRole}' does not exist. Please create it.`)
  })
}

export function checkPermission(permissionName: string): Guard {
  return userGuard('checkPermission', 'permission', permissionName, async (userId) => {
    if (await engine.check.can(userId, permissionName)) return true
    const exists = (await permissionIds([permissionName])).length > 0
    return exists
      ? refusal(403, 'Access forbidden. Insufficient permissions.')
      : refusal(404, `Permission '${permissionName}' not found.`)
  })
}
