import { unsupported } from '@x/can/internal'
import type { ClientSession } from 'mongoose'
import { detach } from '../read/seal'
import type { AnyModel, Scope } from '../scope'
import type { Fields } from '../values'
import { checkCount, checkKeys } from './check-keys'
import { OPERATIONS, type Operation } from './operations'
import { parseFilter } from './parse-filter'
import { parseShape } from './parse-populate'
import { parseSort } from './parse-sort'
import { refuseTheRest } from './refuse-the-rest'

export interface Call {
  name: keyof typeof OPERATIONS
  filter: unknown
  update?: unknown
  select?: unknown
  options?: unknown
}

/** The scope with the caller's session, or with the one that Mongoose keeps for `connection.transaction`. */
export function inSession(scope: Scope, { base }: AnyModel, given: unknown): Scope {
  const { transactionAsyncLocalStorage: storage } = base as {
    transactionAsyncLocalStorage?: { getStore(): Fields | undefined }
  }
  const session = given === undefined ? storage?.getStore()?.session : given
  return { ...scope, session: (session ?? undefined) as ClientSession | undefined }
}

/** Collects the parts of a query as Mongoose's does. Nothing is checked or sent until it is awaited. */
export function createQuery(scope: Scope, model: AnyModel, call: Call) {
  const chained: Fields = {}
  let failure: { error: unknown } | undefined
  let answer: Promise<unknown> | undefined

  const set = (name: string, value: unknown) => ((chained[name] = value), query)
  const add = (name: string, value: unknown) => set(name, [...((chained[name] ?? []) as unknown[]), value])
  // A write must not run twice for being awaited twice.
  const exec = () => (answer ??= run(scope, model, call, chained, failure))

  const methods = {
    select: (select: unknown) => add('select', select),
    sort: (sort: unknown) => add('sort', sort),
    populate: (path: unknown, select?: unknown, ...rest: unknown[]) => {
      if (rest.length > 0) throw unsupported('populate takes a path and a selection, or one object')
      return add('populate', select === undefined ? path : { path, select })
    },
    skip: (count: unknown) => set('skip', count),
    limit: (count: unknown) => set('limit', count),
    lean: (isLean: unknown = true) => set('lean', isLean),
    session: (session: unknown) => set('session', session),
    orFail: (error?: unknown) => ((failure = { error }), query),
    // @x/setdoc reads it, to tell a malformed id from a fault.
    getFilter: () => call.filter,
    exec,
    then: (...handlers: Parameters<Promise<unknown>['then']>) => exec().then(...handlers),
    catch: (handler: (error: unknown) => unknown) => exec().catch(handler),
    finally: (handler: () => void) => exec().finally(handler),
    [Symbol.toStringTag]: 'GuardedQuery',
  }
  const query: object = refuseTheRest(methods, model.base.Query.prototype as object, 'query')
  return query as typeof methods
}

async function run(scope: Scope, model: AnyModel, call: Call, chained: Fields, failure?: { error: unknown }) {
  const operation: Operation = OPERATIONS[call.name]
  const known = [...operation.takes, 'session']
  const given = checkKeys(call.name, call.options, known)
  const options = { ...given, ...checkKeys(call.name, chained, known) }
  const all = (name: string) => [given[name], ...((chained[name] ?? []) as unknown[])]
  if (typeof (options.lean ?? false) !== 'boolean') throw unsupported('lean takes true or false')
  if (options.runValidators === false) throw unsupported('A guarded model always runs validators')

  const [answer, isFound] = await operation.run({
    scope: inSession(scope, model, options.session),
    model,
    search: {
      filter: parseFilter(model, call.filter ?? {}),
      sort: parseSort(model.schema, all('sort')),
      skip: checkCount('skip', options.skip),
      limit: checkCount('limit', options.limit),
    },
    shape: parseShape(model, [call.select, given.projection, all('select')], all('populate')),
    isLean: options.lean === true,
    update: call.update,
    options,
  })
  if (isFound || !failure) return options.lean ? answer : detach(answer)

  const error: unknown =
    typeof failure.error === 'function' ? (failure.error as () => unknown)() : failure.error
  const NotFound = model.base.Error.DocumentNotFoundError as new (filter: unknown, name: string) => Error
  // The message quotes the filter, so it is not marked as fit for clients.
  throw (
    (error as Error | undefined) ?? Object.assign(new NotFound(call.filter, model.modelName), { status: 404 })
  )
}
