import type { ActionOf, AnySubjects, RecordOf, SubjectOf } from './subjects'

export interface Explanation {
  allowed: boolean
  reason: string
}

export interface UpdateCheck {
  allowed: boolean
  deniedFields: string[]
}

export interface AbilityJSON {
  version: 1
  absent: 'null' | 'unloaded'
  rules: {
    effect: 'allow' | 'deny'
    actions: string[]
    subject: string
    where?: object
    fields?: string[]
    because?: string
  }[]
}

type Question<Subjects, Answer> = <Subject extends SubjectOf<Subjects>>(
  action: ActionOf<Subjects[Subject]>,
  subject: Subject,
  record?: RecordOf<Subjects[Subject]> | null,
) => Answer

/** What one viewer may do. Its functions need no `this`. */
export interface Ability<Subjects = AnySubjects> {
  /** Without a record, true only if it is true for every record. */
  can: Question<Subjects, boolean>
  explain: Question<Subjects, Explanation>
  /** For menus: could it be true for some record? */
  canSome: <Subject extends SubjectOf<Subjects>>(
    action: ActionOf<Subjects[Subject]>,
    subject: Subject,
  ) => boolean
  /** A copy with only the permitted fields. It is empty when the record is refused. */
  pick: <Subject extends SubjectOf<Subjects>>(
    action: ActionOf<Subjects[Subject]>,
    subject: Subject,
    record: RecordOf<Subjects[Subject]>,
  ) => Partial<RecordOf<Subjects[Subject]>>
  /** Each field that the patch changes must be permitted on the record as it is, and as it would be. */
  checkUpdate: <Subject extends SubjectOf<Subjects>>(
    action: ActionOf<Subjects[Subject]>,
    subject: Subject,
    record: RecordOf<Subjects[Subject]>,
    patch: object,
  ) => UpdateCheck
  toJSON: () => AbilityJSON
}
