import { andThen, createGuard, noteDecision, Refusal } from '@x/core'
import type { Decision, Guard, InRoute, MaybePromise, Requirement, Validated } from '@x/core'
import { checkOptions, checkValue, optionError, rule } from '@x/core/options'
import type { Request } from 'express'
import type { Ability } from '../types/ability'
import type { Policy } from '../types/policy'
import type { ActionOf, RecordOf, SubjectOf } from '../types/subjects'
import { judge, judgePatch, judgeSome, refusalFor } from './judge'

/** With parameters as strings, so that `req.params.id` fits a query. */
type DefaultRequest = Request<Record<string, string>>

export interface PolicyGuardsOptions<Viewer, Req> {
  /** With `null` or `undefined` the policy still runs, and a refusal is a 401. */
  getViewer: (req: Req) => MaybePromise<Viewer>
}

/** An alias, which a program's own declarations can spell out. */
type PatchOption<Req> = {
  /** Checks this update of the record, as `checkUpdate` does. */
  getPatch?: (req: Req) => unknown
}

interface RecordOptions<Req> extends PatchOption<Req> {
  getRecord?: (req: Req) => unknown
}

export interface PolicyGuards<Subjects, Req = DefaultRequest> {
  /** Without `getRecord`, admits only those who may do it to every record. With it, no record is a 404. */
  can: <Subject extends SubjectOf<Subjects>, Params = unknown, Search = unknown, Body = unknown>(
    action: ActionOf<Subjects[Subject]>,
    subject: Subject,
    options?: PatchOption<Validated<Req, Params, Search, Body>> & {
      getRecord?: (
        req: Validated<Req, Params, Search, Body>,
      ) => MaybePromise<RecordOf<Subjects[Subject]> | null | undefined>
    },
  ) => InRoute<Guard, Params, Search, Body>
  /** For a list, whose handler must still filter it. */
  canSome: <Subject extends SubjectOf<Subjects>>(
    action: ActionOf<Subjects[Subject]>,
    subject: Subject,
  ) => Guard
  /** For the `authorize` option of @x/setdoc. Of a list, every record must pass. An empty one needs `canSome`. */
  authorize: <Subject extends SubjectOf<Subjects>>(
    action: ActionOf<Subjects[Subject]>,
    subject: Subject,
    options?: PatchOption<Req>,
  ) => ((found: object, req: object) => Decision | Promise<Decision>) & {
    requirement: Requirement
  }
  /** For the handler's own `pick`, or a filter. */
  abilityOf: (req: object) => Promise<Ability<Subjects>>
  /** The request's client, from the result of `guardPrisma` or `guardModel`. */
  clientOf: <Client>(req: object, guarded: { for(ability: Ability<Subjects>): Client }) => Promise<Client>
}

const HOOK = rule.defined(rule.function)
const NOT_FOUND = new Refusal({ status: 404, code: 'NOT_FOUND', message: 'No such record' })

/**
 * @example
 * const { can, authorize } = policyGuards(policy, { getViewer: (req) => req.user })
 * app.post('/posts', can('create', 'post'), createPost)
 * app.get('/posts/:id', setDocMw(findPost, { authorize: authorize('read', 'post') }), showPost)
 */
export function policyGuards<Subjects, Viewer, Req extends object = DefaultRequest>(
  policy: Policy<Subjects, Viewer>,
  options: PolicyGuardsOptions<Viewer, Req>,
): PolicyGuards<Subjects, Req> {
  checkValue('policyGuards', 'the policy', policy, {
    expected: 'the result of definePolicy',
    test: () => typeof policy?.for === 'function',
  })
  checkOptions('policyGuards', options, { getViewer: rule.required(rule.function) })
  const { getViewer } = options

  /** Nothing is kept between guards, since a later one may see another tenant or a later sign-in. */
  const ask = (req: object, question: (ability: Ability) => true | Refusal) =>
    andThen(getViewer(req as Req), (viewer) => {
      noteDecision(req, { userId: (viewer as { id?: unknown } | null | undefined)?.id })
      return refusalFor(viewer, question(policy.for(viewer) as Ability))
    })

  function askAbout(
    action: string,
    subject: string,
    { getPatch }: PatchOption<Req>,
    found: unknown,
    req: object,
  ) {
    if (!getPatch) return ask(req, (ability) => judge(ability, action, subject, found))
    return andThen(getPatch(req as Req), (patch) =>
      ask(req, (ability) => judgePatch(ability, action, subject, found, patch, req)),
    )
  }

  const askMissing = (action: string, subject: string, req: object) =>
    andThen(
      ask(req, (ability) => judgeSome(ability, action, subject)),
      (decision) => (decision === true ? NOT_FOUND : decision),
    )

  return {
    can(action: string, subject: string, options: object = {}) {
      const given: RecordOptions<Req> = options
      checkOptions('can', given, { getRecord: HOOK, getPatch: HOOK })
      const { getRecord } = given
      if (given.getPatch) checkValue('can', 'with "getPatch", option "getRecord"', getRecord, rule.function)
      return createGuard<object>({
        name: 'can',
        requirement: requirementFor(getRecord ? 'this' : 'any', action, subject),
        decide: (req) =>
          getRecord
            ? andThen(getRecord(req as Req), (found) =>
                found == null
                  ? askMissing(action, subject, req)
                  : askAbout(action, subject, given, found, req),
              )
            : askAbout(action, subject, given, undefined, req),
      })
    },
    canSome(action, subject, ...rest: unknown[]) {
      if (rest.length > 0) throw optionError('canSome', 'it takes no options. To judge a record, use can')
      return createGuard({
        name: 'canSome',
        requirement: requirementFor('some', action, subject),
        decide: (req) => ask(req, (ability) => judgeSome(ability, action, subject)),
      })
    },
    authorize(action, subject, given = {}) {
      checkOptions('authorize', given, { getPatch: HOOK })
      const requirement = requirementFor('this', action, subject)
      return Object.assign((found: object, req: object) => askAbout(action, subject, given, found, req), {
        requirement,
      })
    },
    abilityOf: async (req) => policy.for(await getViewer(req as Req)),
    clientOf: async (req, guarded) => guarded.for(policy.for(await getViewer(req as Req))),
  }
}

function requirementFor(which: 'this' | 'any' | 'some', action: string, subject: string): Requirement {
  checkValue('policyGuards', 'the action', action, rule.text)
  checkValue('policyGuards', 'the subject', subject, rule.text)
  return { kind: which === 'this' ? 'record' : 'policy', description: `May ${action} ${which} ${subject}` }
}
