import { XError } from '@x/core'
import { checkValue, rule } from '@x/core/options'

type Verbs = string | readonly string[]

export interface Noun {
  readonly name: string
  /** At first `create`, `read`, `update` and `delete`. */
  readonly verbs: Set<string>
  /** The verbs of each role. */
  readonly permissions: Record<string, Set<string>>
  verb(verb: string): void
  hasVerb(verb: string): boolean
  removeVerb(verb: string): void
  /** `'*'` is the verbs that the noun has now. A verb that it lacks is dropped. */
  authorize(role: string, verbs: Verbs): void
  checkAuthorization(role: string, verb: string): boolean
}

export interface Role {
  readonly name: string
  can(verb: string, noun: string): boolean
  authorize(verbs: Verbs, noun: string): void
}

type Setup<Entity> = (this: Entity, entity: Entity) => unknown

const nouns = new Map<string, Noun>()
const roles = new Map<string, Role>()

function createNoun(name: string): Noun {
  const verbs = new Set(['create', 'read', 'update', 'delete'])
  const permissions = Object.create(null) as Noun['permissions']
  return {
    name,
    verbs,
    permissions,
    verb: (verb) => void verbs.add(verb),
    hasVerb: (verb) => verbs.has(verb),
    removeVerb(verb) {
      for (const set of [verbs, ...Object.values(permissions)]) set.delete(verb)
    },
    authorize(role, given) {
      checkValue('dmv', 'the verbs', given, rule.either(rule.text, rule.listOf(rule.text)))
      const granted = (permissions[role] ??= new Set())
      for (const verb of given === '*' ? verbs : [given].flat()) if (verbs.has(verb)) granted.add(verb)
    },
    checkAuthorization: (role, verb) => permissions[role]?.has(verb) ?? false,
  }
}

function createRole(name: string): Role {
  return {
    name,
    can: (verb, noun) => nouns.get(noun)?.checkAuthorization(name, verb) ?? false,
    authorize(verbs, noun) {
      const found = nouns.get(noun)
      if (!found) throw new XError(`cannot authorize ${noun}`, { code: 'INVALID_POLICY', status: 500 })
      found.authorize(name, verbs)
    },
  }
}

function register<Entity>(
  all: Map<string, Entity>,
  create: (name: string) => Entity,
  name: string,
  setup?: Setup<Entity>,
): Entity {
  checkValue('dmv', 'the name', name, rule.text)
  const entity = all.get(name) ?? create(name)
  all.set(name, entity)
  setup?.call(entity, entity)
  return entity
}

/**
 * Gets or creates a noun. `setup` runs at once.
 *
 * @example
 * noun('article', (article) => article.authorize('author', ['create', 'update']))
 */
export const noun = (name: string, setup?: Setup<Noun>): Noun => register(nouns, createNoun, name, setup)

/** Gets or creates a role. One that was never created grants nothing. */
export const role = (name: string, setup?: Setup<Role>): Role => register(roles, createRole, name, setup)

export const getNoun = (name: string): Noun | undefined => nouns.get(name)
export const getRole = (name: string): Role | undefined => roles.get(name)
export const getAllNouns = (): Noun[] => [...nouns.values()]

/** Forgets every noun and role. */
export function reset(): void {
  nouns.clear()
  roles.clear()
}
