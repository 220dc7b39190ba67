import type { Ability } from './ability'
import type { ActionOf, AnySubjects, RecordOf, SubjectOf } from './subjects'
import type { FieldOf, Where } from './where'

export interface RuleOptions<Fields = object> {
  /** The records that the rule is about. Default: all. */
  where?: Where<Fields>
  /** The fields that it is about. A denial with fields takes away only those. Default: all. */
  fields?: readonly FieldOf<Fields>[]
  /** The reason that `explain` gives, and that a refused client reads, when this rule decides on the record. */
  because?: string
}

type AddRule<Subjects> = <Subject extends SubjectOf<Subjects>>(
  action: ActionOf<Subjects[Subject]> | readonly ActionOf<Subjects[Subject]>[],
  subject: Subject,
  options?: RuleOptions<RecordOf<Subjects[Subject]>>,
) => void

export interface RuleBuilder<Subjects = AnySubjects> {
  allow: AddRule<Subjects>
  /** Wins over every `allow`, whatever the order. */
  deny: AddRule<Subjects>
}

export interface PolicyOptions {
  /** What a field that a record lacks means: `null` (the default), or `unloaded`, which no rule can pass on. */
  absent?: 'null' | 'unloaded'
}

export interface Policy<Subjects = AnySubjects, Viewer = unknown> {
  /** Runs the definition for one viewer. */
  for(viewer: Viewer): Ability<Subjects>
}
