import { trusted, type Types } from 'mongoose'
import { findRows, type LegacyModel, type Row } from '../legacy-model'
import { Permission, Role, type PermissionRow, type RoleRow } from './models'

export interface StoredRole {
  _id: Types.ObjectId
  roleName: string
  /** Its name in the engine. A second role of one name has its id added, so that the two share no permissions. */
  key: string
}

export const rowsOf = <Found>(model: object, filter: Row) => findRows<Found>(model as LegacyModel, filter)
export const oneOf = (values: readonly unknown[]) => trusted({ $in: values })
export const sameName = (a: string, b: string) => a.toLowerCase() === b.toLowerCase()

/** All of them: they are few, and so no name is ever part of a query. */
export async function storedRoles(): Promise<StoredRole[]> {
  const seen = new Set<string>()
  return (await rowsOf<RoleRow>(Role, {})).map(({ _id, roleName }) => {
    const key = seen.has(roleName) ? `${roleName} (${String(_id)})` : roleName
    seen.add(roleName)
    return { _id, roleName, key }
  })
}

export async function findRole(name: string): Promise<StoredRole | undefined> {
  return (await storedRoles()).find(({ roleName }) => sameName(roleName, name))
}

/** There may be duplicates. */
export async function permissionIds(names: readonly string[]): Promise<Types.ObjectId[]> {
  return (await rowsOf<PermissionRow>(Permission, { permissionName: oneOf(names) })).map(({ _id }) => _id)
}

/** The name for each link's `permissionId`, or none where the permission has been deleted. */
export async function permissionNames(links: readonly { permissionId: Types.ObjectId }[]) {
  const rows =
    links.length > 0
      ? await rowsOf<PermissionRow>(Permission, { _id: oneOf(links.map((link) => link.permissionId)) })
      : []
  const names = new Map(rows.map(({ _id, permissionName }) => [String(_id), permissionName]))
  return (link: { permissionId: Types.ObjectId }) => names.get(String(link.permissionId))
}
