import { checkQuery, type QuerySource } from './load/fresh-query'
import { load } from './load/load'
import { toError } from './load/refusals'
import { withOptions, type SetDocOptions } from './options'

type Result<Doc, Options> = Options extends { post: (doc: never) => infer Replaced }
  ? Exclude<Awaited<Replaced>, void> | (undefined extends Awaited<Replaced> ? NonNullable<Doc> : never)
  : NonNullable<Doc>

type Method = <Query, const Options extends SetDocOptions<Awaited<Query>, Query> = Record<never, never>>(
  query: QuerySource<Query, []>,
  options?: Options & SetDocOptions<Awaited<Query>, Query>,
) => Promise<Result<Awaited<Query>, Options> | (Options extends { notFoundErr: false } ? null : never)>

/** `method` is `setDoc` with defaults of your own. */
export class SetDoc {
  readonly method: Method

  constructor(defaults?: SetDocOptions) {
    const base = withOptions('setDoc', {}, defaults)
    this.method = async function setDoc(query: unknown, options?: object) {
      checkQuery('setDoc', query)
      const settings = withOptions('setDoc', base, options)
      const outcome = await load(
        typeof query === 'function' ? (query as () => unknown) : () => query,
        settings,
        {},
      )
      if ('refused' in outcome) throw toError(outcome.refused, settings)
      return outcome.doc
    } as Method
  }
}

/**
 * Resolves to what the query finds, or rejects with a `setDocNotFoundError`.
 *
 * @example
 * const post = await setDoc(prisma.post.findUnique({ where: { id } }))
 */
export const setDoc = new SetDoc().method
