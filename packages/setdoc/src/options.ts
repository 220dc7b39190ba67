import { isGuard, type MaybePromise, type Refusal, type Requirement } from '@x/core'
import { checkOptions, optionError, rule, type Rule } from '@x/core/options'
import { checkSendResOptions, statusRule, type SendResOptions } from './send-res/send-res'

interface LoadOptions<Doc, Query> {
  /** False lets `null` through as a result. Default true. */
  notFoundErr?: boolean
  /** Any value that JSON can carry. */
  notFoundMsg?: unknown
  /** Default 404. */
  notFoundStatusCode?: number
  /** Sees the query before it runs, and may return another. */
  pre?: (query: Query) => unknown
  /** Sees what was found and authorized, and may return something to take its place. */
  post?: (doc: NonNullable<Doc>) => unknown
  /** Answers a record that `authorize` refuses exactly as a missing one. Default false, which gives 403. */
  forbiddenAsNotFound?: boolean
}

export interface SetDocOptions<Doc = unknown, Query = unknown> extends LoadOptions<Doc, Query> {
  /** Only `true` admits. */
  authorize?: (doc: NonNullable<Doc>) => MaybePromise<boolean | Refusal>
}

interface MiddlewareOptions<Doc, Query, Req> extends LoadOptions<Doc, Query> {
  /** Only `true` admits. It makes the middleware a guard, with this function's `requirement` if it has one. */
  authorize?: ((doc: NonNullable<Doc>, req: NoInfer<Req>) => MaybePromise<boolean | Refusal>) & {
    requirement?: Requirement
  }
  /** False passes a `setDocNotFoundError` to `next` in place of answering. */
  handleNotFoundError?: boolean
  /** Another spelling of `handleNotFoundError`. */
  handleNotFoundErr?: boolean
  /** Default true for `setDocMw`, and false for `sendDocMw`. */
  callNext?: boolean
  sendRes?: SendResOptions
}

export interface SetDocMwOptions<Doc = unknown, Query = unknown, Req = object> extends MiddlewareOptions<
  Doc,
  Query,
  Req
> {
  /** Where on the request the result goes. It overrides the next two. */
  propName?: string
  /** Default `mainDoc`. */
  ifSinglePropName?: string
  /** For an array. Default `mainDocs`. */
  ifMultiPropName?: string
}

export interface SendDocMwOptions<Doc = unknown, Query = unknown, Req = object> extends MiddlewareOptions<
  Doc,
  Query,
  Req
> {
  /** Default 200. */
  statusCode?: number
  /** Makes the body from the result. Default `{ $$data: doc }`. */
  resBody?: (doc: Doc) => MaybePromise<object>
  /** Another spelling of `resBody`. */
  response?: (doc: Doc) => MaybePromise<object>
}

export type Settings = SetDocMwOptions & SendDocMwOptions

const propName: Rule = {
  expected: 'a property name',
  test: (value) => rule.text.test(value) && value !== '__proto__',
}
const LOAD = {
  notFoundErr: rule.boolean,
  notFoundMsg: rule.anything,
  notFoundStatusCode: rule.errorStatus,
  pre: rule.function,
  post: rule.function,
  authorize: rule.function,
  forbiddenAsNotFound: rule.boolean,
}
const MIDDLEWARE = {
  ...LOAD,
  handleNotFoundError: rule.boolean,
  handleNotFoundErr: rule.boolean,
  callNext: rule.boolean,
  sendRes: rule.object,
}
const RULES: Record<Owner, Record<string, Rule>> = {
  setDoc: LOAD,
  setDocMw: { ...MIDDLEWARE, propName, ifSinglePropName: propName, ifMultiPropName: propName },
  sendDocMw: { ...MIDDLEWARE, statusCode: statusRule, resBody: rule.function, response: rule.function },
}

export type Owner = 'setDoc' | 'setDocMw' | 'sendDocMw'

export function withOptions(owner: Owner, base: Settings, options: object = {}): Settings {
  checkOptions(owner, options, RULES[owner])
  const { handleNotFoundErr, response, ...given } = options as Settings
  // An `authorize` that came out undefined, as from a misspelt import, must not leave the record unguarded.
  if (Object.hasOwn(given, 'authorize') && !given.authorize)
    throw optionError(owner, 'option "authorize" is undefined')
  if (isGuard(given.authorize))
    throw optionError(owner, 'option "authorize" must be a function of the record, but got a guard')
  const entries = [
    ['handleNotFoundError', handleNotFoundErr],
    ['resBody', response],
    ...Object.entries(given),
  ]
  const settings = {
    ...base,
    ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)),
  } as Settings

  if (settings.sendRes) checkSendResOptions(`${owner}, in "sendRes"`, settings.sendRes)
  if (settings.authorize && settings.notFoundErr === false) {
    throw optionError(
      owner,
      '"authorize" cannot go with "notFoundErr: false", which would admit without asking it',
    )
  }
  return settings
}
