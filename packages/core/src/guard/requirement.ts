/** What a guard demands, as plain data for route lists and API documents. It decides nothing. */
export interface Requirement {
  /** Such as `authenticated`, `permission` or `role`. Your own guards may bring their own kinds. */
  readonly kind: string
  /** The demand in words. */
  readonly description: string
  /** The permissions or roles that it names. */
  readonly names?: readonly string[]
  /** Whether all of `names` or `of` are needed, or any one. */
  readonly match?: 'all' | 'any'
  /** The requirements that it combines. */
  readonly of?: readonly Requirement[]
}

/** A frozen copy, so that what is listed cannot drift from what was declared. */
export function freezeRequirement(requirement: Requirement): Requirement {
  const { names, of } = requirement
  return Object.freeze({
    ...requirement,
    ...(names && { names: Object.freeze([...names]) }),
    ...(of && { of: Object.freeze(of.map(freezeRequirement)) }),
  })
}
