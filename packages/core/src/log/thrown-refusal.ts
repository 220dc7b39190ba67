import type { Problem } from '../errors/problem'
import { merged } from './observe'
import { trailOf, type Verdict } from './trail'
import { withoutSecrets } from './without-secrets'

/** The name of the guard in such an entry. */
export const THROWN = 'errorHandler'

const REFUSALS = new Map([
  [401, { code: 'UNAUTHENTICATED', reason: 'Not signed in' }],
  [403, { code: 'FORBIDDEN', reason: 'Forbidden' }],
  [404, { code: 'NOT_FOUND', reason: 'Missing, or hidden from the user' }],
])

/** Logs a refusal that a handler has thrown, as a guarded client and a write through `as` do. */
export function logThrownRefusal(req: object, { status, code, detail }: Problem): void {
  const trail = trailOf(req)
  const usual = REFUSALS.get(status)
  if (!trail || !usual) return
  // A guard that passed this error on has its own entry. Where no guard has run, a 404 hides nothing.
  if (trail.outcome ? trail.outcome !== 'admitted' : status === 404) return

  const verdict: Verdict = {
    guard: THROWN,
    requirement: undefined,
    enforced: true,
    method: (req as { method?: string }).method ?? '',
    route: trail.route.last(),
    outcome: 'refused',
    status,
    code: code ?? usual.code,
    reason: withoutSecrets(detail ?? usual.reason, req),
  }
  const notes = merged(trail.notes)
  for (const log of trail.logs) log(verdict, req, { tenant: notes.tenant }, notes)
}
