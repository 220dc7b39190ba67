import type { AccessCache } from '../cache/access-cache'
import { readExpiry } from '../input/expiry'
import { readFields, readOptions } from '../input/fields'
import { readTenant, readUserId } from '../input/ids'
import { readName, readNames } from '../input/names'
import { readSnapshot } from '../input/snapshot'
import type { Store } from '../store/open-store'
import type { Contents, DefinitionKind, Grant, GrantKind } from '../types/records'
import type { PermissionWrites } from '../types/writes'
import type { Right } from './actor'
import { committer, entriesOf, vettedPlan } from './commit'
import { rowOf, withoutRepeats, type Planner } from './plan'
import { planAddTo, planDefine, planRemove, planTakeFrom } from './plan-definitions'
import { planAssign, planRevoke } from './plan-grants'
import { planImport } from './plan-import'

const DEFINE: Right = { name: 'rbac:define', tenant: null }
const assignIn = (tenant: string | null): Right => ({ name: 'rbac:assign', tenant })

const readRole = (name: unknown) => readName(name, 'The role name')
const readGroup = (name: unknown) => readName(name, 'The group name')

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

  const listWrite =
    (plan: typeof planAddTo, kind: DefinitionKind, list: keyof Contents) =>
    async (name: unknown, names: unknown) =>
      define(
        plan(
          { kind, name: readName(name, `The ${kind} name`) },
          list,
          readNames(typeof names === 'string' ? [names] : names, list),
        ),
      )

  function grantWrites(optionKeys: readonly string[], plan: (grant: Grant) => Planner) {
    const writeOf = (kind: GrantKind) => async (userId: unknown, name: unknown, options?: unknown) => {
      const { tenant, expiresAt } = readOptions(options, optionKeys)
      const grant = {
        userId: readUserId(userId),
        kind,
        name: readName(name, `The ${kind === 'denial' ? 'permission' : kind} name`),
        tenant: readTenant(tenant),
        expiresAt: readExpiry(expiresAt, 'expiresAt'),
      }
      await commit([assignIn(grant.tenant)], plan(grant))
    }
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
      async define(role, contents = {}) {
        const { permissions = [], inherits = [] } = readFields(contents, 'The role', [
          'permissions',
          'inherits',
        ])
        const lists = {
          permissions: readNames(permissions, 'permissions'),
          inherits: readNames(inherits, 'inherits'),
        }
        return define(planDefine({ kind: 'role', name: readRole(role), ...lists }))
      },
      grant: listWrite(planAddTo, 'role', 'permissions'),
      revoke: listWrite(planTakeFrom, 'role', 'permissions'),
      inherit: listWrite(planAddTo, 'role', 'inherits'),
      disinherit: listWrite(planTakeFrom, 'role', 'inherits'),
      remove: async (role) => define(planRemove({ kind: 'role', name: readRole(role) })),
    },

    groups: {
      async create(group, names) {
        const permissions = readNames(names, 'permissions')
        return define(planDefine({ kind: 'group', name: readGroup(group), permissions, inherits: [] }))
      },
      grant: listWrite(planAddTo, 'group', 'permissions'),
      revoke: listWrite(planTakeFrom, 'group', 'permissions'),
      assign: assign.group,
      remove: async (group) => define(planRemove({ kind: 'group', name: readGroup(group) })),
    },

    previewImport: async (snapshot) =>
      entriesOf(withoutRepeats(await vettedPlan(store, actorId, ...readImport(snapshot)))),

    async import(snapshot) {
      const { definitions, grants } = await commit(...readImport(snapshot))
      const roles = definitions.filter((edit) => rowOf(edit).kind === 'role').length
      return { roles, groups: definitions.length - roles, grants: grants.length }
    },
  }
}
