import type { Scopes } from '../decide/scopes'
import type { Right } from './actor'
import type { Plan, Planner } from './plan'
import type { Limits, Write } from './vet'
import type { Writer } from './writers'

/** Who writes, through what, and under which of the application's options. */
export interface Author {
  writer: Writer
  /** Without an actor, the application itself is writing. */
  actorId: string | null
  /** The most that the actor may use of what they hold. */
  scopes: Scopes | undefined
  limits: Limits
  requireTenant: boolean
}

export function writeBy(
  { actorId, scopes, limits }: Author,
  rights: readonly Right[],
  planner: Planner,
): Write {
  return { actorId, scopes, limits, rights, planner }
}

export function commitAs(
  author: Author,
  rights: readonly Right[],
  planner: Planner,
  subject?: Write['subject'],
): Promise<Plan> {
  return author.writer.commit({ ...writeBy(author, rights, planner), subject })
}
