import type { AccessCache } from '../cache/access-cache'
import { readExpiry } from '../input/expiry'
import { taking } from '../input/extra-argument'
import { readFields, readOptions } from '../input/fields'
import { readTenant, readUserId } from '../input/ids'
import { readName, readNames } from '../input/names'
import { readSnapshot } from '../input/snapshot'
import type { Store } from '../store/open-store'
import type { Contents, Definition, DefinitionKind, Grant, GrantKind } from '../types/records'
import type { PermissionWrites } from '../types/writes'
import type { Right } from './actor'
import { committer, entriesOf, vettedPlan } from './commit'
import { rowOf, withoutRepeats, type Planner } from './plan'
import { planAddTo, planDefine, planRemove, planTakeFrom } from './plan-definitions'
import { planAssign, planRevoke } from './plan-grants'
import { planImport } from './plan-import'

const DEFINE: Right = { name: 'rbac:define', tenant: null }
const assignIn = (tenant: string | null): Right => ({ name: 'rbac:assign', tenant })

const readRef = (kind: DefinitionKind, name: unknown) => ({ kind, name: readName(name, `The ${kind} name`) })

function readRole(name: unknown, contents: unknown = {}): Definition {
  const { permissions = [], inherits = [] } = readFields(contents, 'The role', ['permissions', 'inherits'])
  return {
    ...readRef('role', name),
    permissions: readNames(permissions, 'permissions'),
    inherits: readNames(inherits, 'inherits'),
  }
}

function readGroup(name: unknown, permissions: unknown): Definition {
  return { ...readRef('group', name), permissions: readNames(permissions, 'permissions'), inherits: [] }
}

function readImport(snapshot: unknown): [Right[], Planner] {
  const rows = readSnapshot(snapshot)
  const rights = [...new Set(rows.grants.map(({ tenant }) => tenant))].map(assignIn)
  if (rows.definitions.length > 0) rights.push(DEFINE)
  return [rights, planImport(rows)]
}

/** Input is checked and copied here, before any transaction opens. */
export function createWrites(store: Store, cache: AccessCache, actorId: string | null): PermissionWrites {
  const commit = committer(store, cache, actorId)
  const define = async (planner: Planner) => void (await commit([DEFINE], planner))

  const listWrite = (plan: typeof planAddTo, kind: DefinitionKind, list: keyof Contents) =>
    taking(2, (name: unknown, names: unknown) =>
      define(plan(readRef(kind, name), list, readNames(typeof names === 'string' ? [names] : names, list))),
    )
  const remove = (kind: DefinitionKind) =>
    taking(1, (name: unknown) => define(planRemove(readRef(kind, name))))

  function grantWrites(optionKeys: readonly string[], plan: (grant: Grant) => Planner) {
    const writeOf = (kind: GrantKind) =>
      taking(3, async (userId: unknown, name: unknown, options?: unknown) => {
        const { tenant, expiresAt } = readOptions(options, optionKeys)
        const grant = {
          userId: readUserId(userId),
          kind,
          name: readName(name, `The ${kind === 'denial' ? 'permission' : kind} name`),
          tenant: readTenant(tenant),
          expiresAt: readExpiry(expiresAt, 'expiresAt'),
        }
        await commit([assignIn(grant.tenant)], plan(grant))
      })
    return {
      role: writeOf('role'),
      permission: writeOf('permission'),
      group: writeOf('group'),
      denial: writeOf('denial'),
    }
  }

  // An actor's unknown role is a typing mistake in a form, and assigning gives no right to define.
  const assign = grantWrites(['tenant', 'expiresAt'], (grant) =>
    planAssign(grant, { createRole: actorId === null }),
  )

  return {
    assign,
    revoke: grantWrites(['tenant'], planRevoke),

    roles: {
      define: taking(2, (role, contents?) => define(planDefine(readRole(role, contents)))),
      grant: listWrite(planAddTo, 'role', 'permissions'),
      revoke: listWrite(planTakeFrom, 'role', 'permissions'),
      inherit: listWrite(planAddTo, 'role', 'inherits'),
      disinherit: listWrite(planTakeFrom, 'role', 'inherits'),
      remove: remove('role'),
    },

    groups: {
      create: taking(2, (group, names) => define(planDefine(readGroup(group, names)))),
      grant: listWrite(planAddTo, 'group', 'permissions'),
      revoke: listWrite(planTakeFrom, 'group', 'permissions'),
      assign: assign.group,
      remove: remove('group'),
    },

    previewImport: taking(1, async (snapshot) =>
      entriesOf(withoutRepeats(await vettedPlan(store, actorId, ...readImport(snapshot)))),
    ),

    import: taking(1, async (snapshot) => {
      const { definitions, grants } = await commit(...readImport(snapshot))
      const roles = definitions.filter((edit) => rowOf(edit).kind === 'role').length
      return { roles, groups: definitions.length - roles, grants: grants.length }
    }),
  }
}
