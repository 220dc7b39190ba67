import type { Guard, Middleware } from '@x/core'
import type { QuerySource } from './load/fresh-query'
import { loadingMiddleware, type DefaultRequest, type OptionsFor } from './loading-middleware'
import { withOptions, type SetDocMwOptions, type Settings } from './options'

declare global {
  namespace Express {
    interface Request {
      /** Set by `setDocMw`. */
      mainDoc?: unknown
      /** Set by `setDocMw`, when the result is an array. */
      mainDocs?: unknown[]
    }
  }
}

interface Method {
  <Query, Req extends object = DefaultRequest>(
    query: QuerySource<Query, [Req]>,
    options: SetDocMwOptions<Awaited<Query>, Query, Req> & { authorize: object },
  ): Guard
  <Query, Req extends object = DefaultRequest>(
    query: QuerySource<Query, [Req]>,
    options?: OptionsFor<SetDocMwOptions<Awaited<Query>, Query, Req>, Req>,
  ): Middleware
}

function keep(req: object, doc: unknown, settings: Settings): void {
  const { propName, ifSinglePropName = 'mainDoc', ifMultiPropName = 'mainDocs' } = settings
  Object.assign(req, { [propName ?? (Array.isArray(doc) ? ifMultiPropName : ifSinglePropName)]: doc })
}

/** `method` is `setDocMw` with defaults of your own. */
export class SetDocMw {
  readonly method: Method

  constructor(defaults?: SetDocMwOptions) {
    const base = withOptions('setDocMw', {}, defaults)
    this.method = ((query: unknown, options?: object) =>
      loadingMiddleware({ owner: 'setDocMw', keep }, base, query, options)) as Method
  }
}

/**
 * Puts what the query finds on the request, or answers 404. With `authorize` it is a guard.
 *
 * @example
 * const ownPost = setDocMw((req) => Post.findById(req.params.id), {
 *   authorize: (post, req) => post.authorId === req.user.id,
 * })
 */
export const setDocMw = new SetDocMw().method
