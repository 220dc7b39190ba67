import type { RoutePatterns } from './follow-route'
import type { DecisionNote, LoggedDecision } from './logged-decision'

/** A decision before a log has added what it reads from the request. */
export type Verdict = Omit<LoggedDecision, 'userId' | 'tenant' | 'requestId' | 'apiKeyId'>
export type Log = (verdict: Verdict, req: object, own: DecisionNote, earlier: DecisionNote) => void

/** What is kept for a request that is logged. */
export interface Trail {
  logs: Set<Log>
  route: RoutePatterns
  notes: DecisionNote[]
  /** Of the latest entry that was enforced. */
  outcome?: Verdict['outcome']
}

/** Unset until a request is logged, so that an application without a log pays for no lookup. */
let trails: WeakMap<object, Trail> | undefined

export function trailOf(req: object): Trail | undefined {
  return trails?.get(req)
}

export function startTrail(req: object, route: RoutePatterns): Trail {
  const trail: Trail = { logs: new Set(), route, notes: [] }
  trails ??= new WeakMap()
  trails.set(req, trail)
  return trail
}

/**
 * For a guard's `decide`: tells the decision log what only the guard knows. Without a log it does nothing.
 *
 * @example
 * noteDecision(req, { userId: key.ownerId, tenant: key.organisationId })
 */
export function noteDecision(req: object, note: DecisionNote): void {
  trails?.get(req)?.notes.push({ ...note })
}
