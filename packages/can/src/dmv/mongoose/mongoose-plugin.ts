import { canMixin } from '../can-mixin'

interface Schema {
  add(paths: object): unknown
  alias(path: string, aliases: string[]): unknown
  method(methods: object): unknown
}

/**
 * Adds `roles`, the two lists, `can` and `hasRole`. The other spellings of a list are aliases of the stored one.
 *
 * @example
 * userSchema.plugin(mongoosePlugin)
 */
export function mongoosePlugin(given: object): void {
  const schema = given as Schema
  const list = () => [{ verb: String, noun: String }]
  schema.add({ roles: [String], permissionsWhitelist: list(), permissionsBlacklist: list() })
  schema.alias('permissionsWhitelist', ['permissionWhitelist', 'permissionWhiteList'])
  schema.alias('permissionsBlacklist', ['permissionBlacklist', 'permissionBlackList'])
  schema.method({ ...canMixin })
}
