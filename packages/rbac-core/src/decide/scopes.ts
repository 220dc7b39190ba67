import { BaseAccess } from './base-access'
import { NameSet } from './name-set'
import type { UserAccess } from './user-access'

/** What a guard asks of a user, and of scopes. */
export type Judged = Pick<UserAccess, 'can' | 'canAny' | 'hasSharedRole'>

/** The most that an API key or a delegated token may do. A scope reads as a granted name does, and grants nothing. */
export class Scopes implements Judged {
  readonly #names: NameSet

  constructor(names: readonly string[]) {
    this.#names = new NameSet(names)
  }

  /** A wildcard must be covered whole. */
  can(name: string): boolean {
    return this.#names.covers(name)
  }

  canAny(names: readonly string[]): boolean {
    return names.some((name) => this.can(name))
  }

  /** A role's name may open any door, so no list of permissions is known to cover it. Only `*` is. */
  hasSharedRole(): boolean {
    return this.can('*')
  }
}

/** What the user and the scopes both allow. */
export class ScopedAccess extends BaseAccess {
  readonly #user: UserAccess
  readonly #scopes: Scopes

  constructor(user: UserAccess, scopes: Scopes) {
    super()
    this.#user = user
    this.#scopes = scopes
  }

  can(name: string, extra?: unknown, mapped?: unknown): boolean {
    return this.#user.can(name, extra, mapped) && this.#scopes.can(name)
  }

  hasRole(role: string, extra?: unknown, mapped?: unknown): boolean {
    return this.#user.hasRole(role, extra, mapped) && this.#scopes.hasSharedRole()
  }

  hasSharedRole(role: string): boolean {
    return this.#user.hasSharedRole(role) && this.#scopes.hasSharedRole()
  }
}
