import type { Ability } from '@x/can'

// Arguments have Prisma's own types. Results are worked out here, since any field of them may be hidden.

interface Payload {
  scalars: object
  objects: object
}

interface Types {
  payload: Payload
  operations: Record<string, { args: object }>
}

type TypesOf<Delegate> = Delegate extends { [key: symbol]: { types: infer Found extends Types } }
  ? Found
  : never
type ArgsOf<Delegate, Operation extends string> = TypesOf<Delegate>['operations'][Operation]['args']

/** The keys of a `select`, an `include` or an `omit` that are not switched off. */
type Chosen<Given> = {
  [Key in keyof Given]-?: [Given[Key]] extends [false | undefined] ? never : Key
}[keyof Given]

type Related<Relation, Args> =
  NonNullable<Relation> extends readonly (infer Item extends Payload)[]
    ? Shown<Item, Args>[]
    : NonNullable<Relation> extends infer One extends Payload
      ? Shown<One, Args> | null
      : never

type Selected<Model extends Payload, Given> = {
  -readonly [Key in Chosen<Given>]?: Key extends keyof Model['scalars']
    ? Model['scalars'][Key]
    : Key extends keyof Model['objects']
      ? Related<Model['objects'][Key], Given[Key]>
      : { [Name in keyof Model['objects']]?: number }
}

type Omitted<Args> = Args extends { omit: infer Given } ? Chosen<Given> : never

type Shown<Model extends Payload, Args> = Args extends { select: infer Given extends object }
  ? Selected<Model, Given>
  : Partial<Omit<Model['scalars'], Omitted<Args>>> &
      (Args extends { include: infer Given extends object } ? Selected<Model, Given> : unknown)

type Shaping = 'select' | 'include' | 'omit'
type Part<Args, Key> = Args[Key & keyof Args]

/** Only the parts that shape the result are inferred, so a misspelt key in any other does not compile. */
type Call<
  Delegate,
  Operation extends string,
  Form extends keyof Forms<unknown>,
  Args = ArgsOf<Delegate, Operation>,
> = <
  Select extends Part<Args, 'select'> = never,
  Include extends Part<Args, 'include'> = never,
  Omissions extends Part<Args, 'omit'> = never,
>(
  ...args: Parameter<Omit<Args, Shaping> & { select?: Select; include?: Include; omit?: Omissions }, Args>
) => Promise<
  Forms<
    Shown<
      TypesOf<Delegate>['payload'],
      Keyed<'select', Select> & Keyed<'include', Include> & Keyed<'omit', Omissions>
    >
  >[Form]
>

type Parameter<Given, Args> = object extends Args ? [args?: Given] : [args: Given]
type Keyed<Key extends string, Value> = [Value] extends [never] ? unknown : Record<Key, Value>

interface Forms<Row> {
  one: Row
  maybe: Row | null
  many: Row[]
}

type Unchanged = 'count' | 'aggregate' | 'groupBy' | 'createMany' | 'updateMany' | 'deleteMany'
type Returning = 'findMany' | 'createManyAndReturn' | 'updateManyAndReturn'

type Single = 'findUniqueOrThrow' | 'findFirstOrThrow' | 'create' | 'update' | 'upsert' | 'delete'

/** One model of a guarded client, such as `db.task`. */
export type GuardedModel<Delegate> = Pick<Delegate, Unchanged & keyof Delegate> & {
  [Operation in Returning & keyof Delegate]: Call<Delegate, Operation, 'many'>
} & { [Operation in Single]: Call<Delegate, Operation, 'one'> } & {
  [Operation in 'findUnique' | 'findFirst']: Call<Delegate, Operation, 'maybe'>
}

/** The models of a guarded client, as a transaction has them. */
export type GuardedTransaction<Prisma> = {
  readonly [Name in Exclude<keyof Prisma & string, `$${string}`>]: GuardedModel<Prisma[Name]>
}

interface TransactionOptions {
  maxWait?: number
  timeout?: number
  isolationLevel?: 'ReadUncommitted' | 'ReadCommitted' | 'RepeatableRead' | 'Serializable'
}

/** One viewer's client. */
export type GuardedClient<Prisma> = GuardedTransaction<Prisma> & {
  $transaction<Result>(
    use: (transaction: GuardedTransaction<Prisma>) => Promise<Result>,
    options?: TransactionOptions,
  ): Promise<Result>
  $transaction<Queries extends Promise<unknown>[]>(
    queries: [...Queries],
    options?: TransactionOptions,
  ): Promise<{ [Index in keyof Queries]: Awaited<Queries[Index]> }>
}

export interface Guarded<Prisma> {
  /** It makes no query, so make one for each request. */
  for<Subjects>(ability: Ability<Subjects>): GuardedClient<Prisma>
}
