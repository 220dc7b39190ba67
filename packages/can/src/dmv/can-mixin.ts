import type { Rule } from '../ability/rule'
import { makeVerdict } from '../ability/verdict'
import { isDocument } from '../documents/document'
import type { Fields } from '../where/values'
import { getRole } from './registry'

export interface DmvUser {
  /** The whitelist decides first, then the blacklist, then the roles. */
  can(verb: string, noun: string): boolean
  /** Of a list, all are needed. */
  hasRole(roles: string | readonly string[]): boolean
}

type Colour = 'White' | 'Black'

/** dmv's manual, its plugin and its `can` each spell the lists differently. The first is the one that is stored. */
const spellings = (colour: Colour) => [
  `permissions${colour}list`,
  `permission${colour}list`,
  `permission${colour}List`,
]

function listIn(user: Fields, field: string): unknown[] {
  // Mongoose keeps a stored field that the schema lacks, and gives it no getter.
  const values = [user[field], isDocument(user) ? (user._doc as Fields)[field] : undefined]
  return values.flatMap((value) => (Array.isArray(value) ? Array.from<unknown>(value) : (value ?? [])))
}

function can(this: object, verb: string, noun: string): boolean {
  const user = this as Fields
  const isOn = (colour: Colour) =>
    spellings(colour).some((field) =>
      (listIn(user, field) as (Fields | null)[]).some((entry) => entry?.verb === verb && entry.noun === noun),
    )
  if (!verb || !noun) return false

  const whitelisted = isOn('White')
  // A blacklist that was not loaded may hold anything.
  const blacklisted = isOn('Black') || (isDocument(user) && !user.isSelected('permissionsBlacklist'))
  const rule = (effect: Rule['effect']): Rule => ({ effect, actions: [verb], subject: noun })
  const granted =
    whitelisted || listIn(user, 'roles').some((name) => getRole(name as string)?.can(verb, noun))
  const rules = [...(granted ? [rule('allow')] : []), ...(blacklisted && !whitelisted ? [rule('deny')] : [])]
  return makeVerdict(rules, verb, noun).tree === true
}

function hasRole(this: object, roles: string | readonly string[]): boolean {
  const held = listIn(this as Fields, 'roles')
  return [roles].flat().every((name) => held.includes(name))
}

/** `can` and `hasRole`, for any object with `roles`. */
export const canMixin: DmvUser = { can, hasRole }
