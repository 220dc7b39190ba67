import type { ClientSession } from 'mongoose'
import type { Filter, GuardedQuery, PlainQuery, Populates, Select, Sort } from './guarded-query'
import type { GuardedDocument, WithId } from './shown'

/** Mongoose casts each value, so an id may be given as text. */
type Input<Stored> = { readonly [Key in keyof Stored]?: unknown }
type ByPath<Stored, Value> = {
  readonly [Path in (keyof Stored & string) | `${keyof Stored & string}.${string}`]?: Value
}

type Update<Stored> = ByPath<Stored, unknown> & {
  readonly [Operator in '$set' | '$unset' | '$push' | '$addToSet' | '$pull']?: ByPath<Stored, unknown>
} & { readonly $inc?: ByPath<Stored, number> }

interface InSession {
  session?: ClientSession | null
}

interface OneOptions extends InSession {
  projection?: Select
  sort?: Sort
}

interface FindOptions extends OneOptions {
  populate?: Populates
  skip?: number
}

interface UpdateOptions extends InSession {
  /** They always run. */
  runValidators?: true
}

interface ReturnOptions extends OneOptions, UpdateOptions {
  returnDocument?: 'before' | 'after'
  new?: boolean
}

// Aliases, which a program's own declarations can spell out.
type Updated = {
  acknowledged: true
  matchedCount: number
  /** The same as `matchedCount`, since whether a value changed may be hidden. */
  modifiedCount: number
}

type Deleted = {
  acknowledged: true
  deletedCount: number
}

type One<Stored> = GuardedQuery<WithId<Stored>, 'maybe'>

/** A model as one viewer may use it. */
export interface GuardedModel<Stored> {
  find(
    filter?: Filter,
    select?: Select | null,
    options?: FindOptions & { limit?: number },
  ): GuardedQuery<WithId<Stored>>
  findOne(filter?: Filter, select?: Select | null, options?: FindOptions): One<Stored>
  findById(id: unknown, select?: Select | null, options?: FindOptions): One<Stored>
  exists(
    filter: Filter,
    options?: InSession,
  ): PlainQuery<Partial<Pick<WithId<Stored>, '_id' & keyof WithId<Stored>>> | null>
  countDocuments(filter?: Filter, options?: InSession & { skip?: number; limit?: number }): PlainQuery<number>

  create(
    inputs: readonly Input<WithId<Stored>>[],
    options?: InSession,
  ): Promise<GuardedDocument<WithId<Stored>>[]>
  create(input: Input<WithId<Stored>>, options?: InSession): Promise<GuardedDocument<WithId<Stored>>>

  updateOne(filter: Filter, update: Update<Stored>, options?: UpdateOptions): PlainQuery<Updated>
  updateMany(filter: Filter, update: Update<Stored>, options?: UpdateOptions): PlainQuery<Updated>
  findOneAndUpdate(filter: Filter, update: Update<Stored>, options?: ReturnOptions): One<Stored>
  findByIdAndUpdate(id: unknown, update: Update<Stored>, options?: ReturnOptions): One<Stored>

  deleteOne(filter: Filter, options?: InSession): PlainQuery<Deleted>
  deleteMany(filter: Filter, options?: InSession): PlainQuery<Deleted>
  findOneAndDelete(filter: Filter, options?: OneOptions): One<Stored>
  findByIdAndDelete(id: unknown, options?: OneOptions): One<Stored>
}
