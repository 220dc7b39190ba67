import { checkAbsent, createAbility } from './ability/create-ability'
import { makeRule, type Rule } from './ability/rule'
import { checkObject, expected, PolicyError } from './policy-error'
import type { Ability } from './types/ability'
import type { Policy, PolicyOptions, RuleBuilder } from './types/policy'
import type { AnySubjects } from './types/subjects'
import { isThenable } from './where/values'

const NO_OPTIONS = {}

function refuseAsync(): never {
  throw new PolicyError('definePolicy', 'the definition must not be async')
}

/**
 * Rules about records, as a function of the viewer.
 *
 * @example
 * const policy = definePolicy<Subjects, User>(({ allow, deny }, user) => {
 *   allow('update', 'post', { where: { authorId: user.id }, fields: ['title'] })
 *   deny('update', 'post', { where: { locked: true }, because: 'This post is closed' })
 * })
 */
export function definePolicy<Subjects = AnySubjects, Viewer = unknown>(
  define: (rules: RuleBuilder<Subjects>, viewer: Viewer) => void,
  options: PolicyOptions = {},
): Policy<Subjects, Viewer> {
  if (typeof define !== 'function') expected('definePolicy', 'a function', define)
  // Async functions and generators have a tag.
  if (Symbol.toStringTag in define) refuseAsync()
  checkObject(options, 'definePolicy', ['absent'])
  const absent = checkAbsent(options.absent ?? 'null', 'definePolicy.absent')

  return {
    for(viewer) {
      if (isThenable(viewer)) throw new PolicyError('policy.for', 'the viewer must not be a promise')
      const rules: Rule[] = []
      let open = true
      const adder =
        (effect: Rule['effect']) =>
        (action: unknown, subject: string, ...rest: unknown[]) => {
          if (!open) refuseAsync()
          const given = rest.length > 0 ? rest[0] : NO_OPTIONS
          try {
            rules.push(makeRule(effect, action, subject, given, ''))
          } catch {
            // Spelling out each place takes longer than the checks, so it is done only for the error.
            rules.push(makeRule(effect, action, subject, given, `${effect}(${String(action)}, ${subject})`))
          }
        }

      const result: unknown = define({ allow: adder('allow'), deny: adder('deny') }, viewer)
      open = false
      if (isThenable(result)) {
        // Its late rules throw, and this error already says why.
        result.then(undefined, () => {})
        refuseAsync()
      }
      return createAbility(rules, absent) as Ability<Subjects>
    },
  }
}
