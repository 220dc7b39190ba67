import { XError } from '../errors/x-error'
import { isThenable } from '../guard/and-then'
import { toDecision, wordsOf, type Decision } from '../guard/refusal'
import type { Requirement } from '../guard/requirement'
import type { DecisionNote } from './logged-decision'
import type { Trail, Verdict } from './trail'
import { withoutSecrets } from './without-secrets'

type Asked = Pick<Verdict, 'guard' | 'requirement' | 'enforced'>
type Outcome = Pick<Verdict, 'outcome' | 'status' | 'code' | 'reason'>

declare const console: { error(value: unknown): void }

/** The user of a refused branch need not be the one whom a later branch admits. */
const refusedNotes = new WeakSet<DecisionNote>()

/** Asks for a decision and logs it. The answer or the error is passed on as it is, and no later. */
export function observe(
  trail: Trail,
  asked: Asked,
  req: object,
  ask: () => unknown,
): Decision | Promise<Decision> {
  const firstNote = trail.notes.length

  function record(describe: (own: DecisionNote) => Outcome | undefined): void {
    try {
      const notes = trail.notes.slice(firstNote)
      const own = merged(notes)
      const outcome = describe(own)
      if (!outcome) return
      if (outcome.outcome === 'admitted')
        own.userId = merged(notes.filter((note) => !refusedNotes.has(note))).userId
      else for (const note of notes) refusedNotes.add(note)
      const { method = '' } = req as { method?: string }
      const verdict = { ...asked, method, route: trail.route.current(), ...outcome }
      if (asked.enforced) trail.outcome = outcome.outcome
      for (const log of trail.logs) log(verdict, req, own, merged(trail.notes))
    } catch (failure) {
      console.error(failure)
    }
  }
  function decided(answer: unknown): Decision {
    const decision = toDecision(answer)
    record((own) => outcomeOf(decision, asked.requirement, own, req))
    return decision
  }
  function failed(error: unknown): never {
    record(() => asked.requirement && failureOf(error))
    throw error
  }

  let answer
  try {
    answer = ask()
  } catch (error) {
    failed(error)
  }
  return isThenable(answer) ? Promise.resolve(answer).then(decided, failed) : decided(answer)
}

export const merged = (notes: DecisionNote[]) =>
  notes.reduce<DecisionNote>((all, note) => ({ ...all, ...note }), {})

function outcomeOf(
  decision: Decision,
  requirement: Requirement | undefined,
  own: DecisionNote,
  req: object,
): Outcome | undefined {
  if (decision === true) return requirement && { outcome: 'admitted', reason: requirement.description }
  const { status } = decision
  // Of a step that is no guard, only a refusal of who is asking belongs here. Bad input does not.
  if (!requirement && status !== 401 && status !== 403 && own.reason === undefined) return undefined
  const { code, message } = wordsOf(decision)
  const reason = withoutSecrets(own.reason ?? message, req)
  return { outcome: status < 500 ? 'refused' : 'failed', status, code, reason }
}

/** An error's message may quote a token or a query, so it is left to the error handler. */
function failureOf(error: unknown): Outcome {
  const { status, code } = error instanceof XError ? (error as XError) : { status: 500, code: 'GUARD_FAILED' }
  return { outcome: 'failed', status, code, reason: 'The guard could not tell, and passed an error on' }
}
