import { setTimeout as sleep } from 'node:timers/promises'
import { shownEntry } from '../decide/own-roles'
import type { DefinitionRef } from '../input/definitions'
import type { SnapshotRows } from '../input/snapshot'
import type { Steps } from '../input/steps'
import { PermissionError } from '../permission-error'
import type { Reads } from '../store/reads'
import type { PlannedChange } from '../types/records'
import type { ImportResult } from '../types/snapshot'
import { assignIn, defineIn } from './actor'
import { writeBy, type Author } from './author'
import { entriesOf } from './log-entries'
import { rowOf, sizeOf, withoutRepeats, type Plan, type Planner } from './plan'
import { planRevokeEach } from './plan-grants'
import { planImport } from './plan-import'
import { planRemove } from './plan-removal'
import { importSteps, removalSteps } from './steps'
import { vettedPlan, type Write } from './vet'
import { readUnderLock } from './writers'

/** Longer than a writer that polls for the lock sleeps, so that one in another process gets its turn. */
const PAUSE_MS = 60

/** The writes that may be of any size. */
export function bulkWrites(author: Author) {
  const { writer, actorId } = author

  function importing(rows: SnapshotRows, whole = rows): Write {
    const rights = [...new Set(rows.grants.map(({ tenant }) => tenant))].map(assignIn)
    for (const owner of new Set(rows.definitions.map(({ tenant }) => tenant))) rights.push(defineIn(owner))
    return writeBy(author, rights, planImport(rows, whole))
  }

  /** What the write would change now. It refuses what the write would. */
  async function preview(write: Write): Promise<Plan> {
    const vet = (source: Reads) => vettedPlan(source, write)
    return withoutRepeats(await (writer.unlocked ? vet(writer.unlocked) : readUnderLock(writer, vet)))
  }

  /** Vets the whole before the first step, so that bad input writes nothing. Each step is vetted again. */
  async function inSteps(
    whole: Write,
    split: (plan: Plan) => { write: Write; size: number }[],
    { onProgress }: Steps,
  ): Promise<ImportResult> {
    if (!writer.unlocked) {
      const message = 'inSteps commits each step, so it cannot be used within a transaction of yours'
      throw new PermissionError(message, 'INVALID_INPUT')
    }
    const steps = split(await preview(whole))
    const total = steps.reduce((sum, { size }) => sum + size, 0)
    const changed = { roles: 0, groups: 0, grants: 0 }
    let done = 0
    for (const { write, size } of steps) {
      if (done > 0) await sleep(PAUSE_MS)
      count(await writer.commit(write), changed)
      await onProgress({ done: (done += size), total })
    }
    return changed
  }

  return {
    previewImport: async (rows: SnapshotRows): Promise<PlannedChange[]> =>
      Array.from(entriesOf(await preview(importing(rows))), shownEntry),

    async import(rows: SnapshotRows, steps: Steps | undefined): Promise<ImportResult> {
      if (!steps) return count(await writer.commit(importing(rows)))
      const split = (lacking: Plan) =>
        importSteps(rows, lacking).map((part) => ({ write: importing(part, rows), size: sizeOf(part) }))
      return inSteps(importing(rows), split, steps)
    },

    async remove(ref: DefinitionRef, steps: Steps | undefined): Promise<void> {
      const defining = (planner: Planner) => writeBy(author, [defineIn(ref.tenant)], planner)
      const removal = defining(planRemove(ref))
      function split(plan: Plan) {
        const ahead = removalSteps(plan, actorId)
        return [
          ...ahead.map((grants) => ({ write: defining(planRevokeEach(grants)), size: grants.length })),
          // It also takes the role from whoever was given it meanwhile.
          { write: removal, size: sizeOf(plan) - ahead.flat().length },
        ]
      }
      await (steps ? inSteps(removal, split, steps) : writer.commit(removal))
    },
  }
}

function count({ definitions, grants }: Plan, sum = { roles: 0, groups: 0, grants: 0 }): ImportResult {
  for (const edit of definitions) sum[`${rowOf(edit).kind}s`]++
  sum.grants += grants.length
  return sum
}
