import type { ClientSession } from 'mongoose'
import type { GuardedDocument, Shown } from './shown'

export type Filter = Readonly<Record<string, unknown>>
export type Select = string | readonly string[] | Readonly<Record<string, 0 | 1 | boolean>>
export type Sort = string | Readonly<Record<string, 1 | -1 | 'asc' | 'desc' | 'ascending' | 'descending'>>

interface Populate {
  path: string
  select?: Select
  match?: Filter
  populate?: Populates
  options?: { sort?: Sort }
  perDocumentLimit?: number
}

export type Populates = string | Populate | readonly (string | Populate)[]

/** How many documents a query gives. */
type Count = 'many' | 'one' | 'maybe'

type Counted<Item, Is extends Count> = Is extends 'many' ? Item[] : Is extends 'one' ? Item : Item | null
type Answer<Stored, Is extends Count, Lean> = Counted<
  Lean extends true ? Shown<Stored> : GuardedDocument<Stored>,
  Is
>

/** A record that is populated alone may be unreadable, and then it is null. */
type Populated<Stored, Paths> = Omit<Stored, keyof Paths> & {
  [Path in keyof Paths]: Paths[Path] extends readonly unknown[] | number ? Paths[Path] : Paths[Path] | null
}

/** A query for something other than documents. It runs once, when it is first awaited. */
export interface PlainQuery<Result> extends Promise<Result> {
  session(session: ClientSession | null): this
  /** Throws this error, or Mongoose's `DocumentNotFoundError` with the status 404, when nothing readable matches. */
  orFail(error?: Error | (() => Error)): PlainQuery<NonNullable<Result>>
  exec(): Promise<Result>
}

/** A query for documents. It runs once, when it is first awaited. */
export interface GuardedQuery<Stored, Is extends Count = 'many', Lean = false> extends Promise<
  Answer<Stored, Is, Lean>
> {
  select(fields: Select): this
  sort(order: Sort): this
  skip(count: number): this
  limit(count: number): this
  session(session: ClientSession | null): this
  lean(): GuardedQuery<Stored, Is, true>
  /** Name the types of the paths as in Mongoose: `populate<{ author: User }>('author')`. */
  populate<Paths = object>(
    paths: Populates,
    select?: Select,
  ): GuardedQuery<Populated<Stored, Paths>, Is, Lean>
  /** Throws this error, or Mongoose's `DocumentNotFoundError` with the status 404, when nothing readable matches. */
  orFail(error?: Error | (() => Error)): GuardedQuery<Stored, Is extends 'many' ? 'many' : 'one', Lean>
  exec(): Promise<Answer<Stored, Is, Lean>>
}
