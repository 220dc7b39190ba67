/**
 * The first type argument of `definePolicy` names each subject. Give `{ actions, record }`, or only the type
 * of the record to leave its actions open.
 *
 * @example
 * interface Subjects { post: { actions: 'read' | 'update'; record: Post } }
 */
export type AnySubjects = Record<string, object>

export type SubjectOf<Subjects> = keyof Subjects & string

export type ActionOf<Subject> = Subject extends { actions: infer Action extends string; record: object }
  ? Action
  : string

export type RecordOf<Subject> = Subject extends { actions: string; record: infer Fields extends object }
  ? Fields
  : Subject
