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

export const Role = define<RoleRow>(
  'Role',
  { roleName: text, guard_name: { type: String, default: 'web' } },
  true,
)
export const Permission = define<PermissionRow>('Permission', { permissionName: text }, true)
export const UserRole = define<Link<'userId' | 'roleId'>>('UserRole', {
  userId: idOf('User'),
  roleId: idOf('Role'),
})
export const RolePermission = define<Link<'roleId' | 'permissionId'>>('RolePermission', {
  roleId: idOf('Role'),
  permissionId: idOf('Permission'),
})
export const UserPermission = define<Link<'userId' | 'permissionId'>>('UserPermission', {
  userId: idOf('User'),
  permissionId: idOf('Permission'),
})
