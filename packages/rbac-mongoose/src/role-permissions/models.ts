import { model, modelNames, Schema, type Model, type SchemaDefinition, type Types } from 'mongoose'

export interface RoleRow {
  _id: Types.ObjectId
  roleName: string
  guard_name: string
  createdAt: Date
  updatedAt: Date
}

export interface PermissionRow {
  _id: Types.ObjectId
  permissionName: string
  createdAt: Date
  updatedAt: Date
}

export type Link<Field extends string> = Record<Field | '_id', Types.ObjectId>

const taken = modelNames()

/** The application may have a model of that name already, which stays as it is. */
const freeName = (name: string) => (taken.includes(name) ? `RolePermissions${name}` : name)

function define<Row>(name: string, paths: SchemaDefinition, timestamps = false): Model<Row> {
  const schema = new Schema(paths, { timestamps, autoCreate: false })
  return model(freeName(name), schema, `${name.toLowerCase()}s`, {
    overwriteModels: true,
  }) as unknown as Model<Row>
}

const text = { type: String, required: true }
const idOf = (ref: string) => ({
  type: Schema.Types.ObjectId,
  ref: ref === 'User' ? ref : freeName(ref),
  required: true,
})

export const Role: Model<RoleRow> = define(
  'Role',
  { roleName: text, guard_name: { type: String, default: 'web' } },
  true,
)
export const Permission: Model<PermissionRow> = define('Permission', { permissionName: text }, true)
export const UserRole: Model<Link<'userId' | 'roleId'>> = define('UserRole', {
  userId: idOf('User'),
  roleId: idOf('Role'),
})
export const RolePermission: Model<Link<'roleId' | 'permissionId'>> = define('RolePermission', {
  roleId: idOf('Role'),
  permissionId: idOf('Permission'),
})
export const UserPermission: Model<Link<'userId' | 'permissionId'>> = define('UserPermission', {
  userId: idOf('User'),
  permissionId: idOf('Permission'),
})
