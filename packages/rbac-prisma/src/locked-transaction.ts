import { setTimeout as sleep } from 'node:timers/promises'
import type { Client, Models } from './client'
import { explainMissingTables, isConflict } from './prisma-errors'

/** Prisma's own limits would cut a large import short. The engine times each step, and ends a stalled one. */
export const UNLIMITED = { maxWait: 2 ** 31 - 1, timeout: 2 ** 31 - 1 }
const MAX_PAUSE_MS = 50

/** Runs `work` in a transaction that holds the one lock row, and waits its turn until `signal` aborts. */
export async function lockedTransaction<T>(
  client: Client,
  work: (models: Models) => Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    let locked = false
    try {
      return await client.$transaction(async (models) => {
        await takeLock(models)
        locked = true
        return work(models)
      }, UNLIMITED)
    } catch (error) {
      // Once the lock is held no other writer is left to conflict with, so trying again would not help.
      if (locked || !isConflict(error)) explainMissingTables(error)
      await pause(attempt, signal)
    }
  }
}

/** Of random length, so that rivals do not meet again. */
export function pause(attempt: number, signal: AbortSignal): Promise<void> {
  return sleep(Math.random() * Math.min(attempt * 5, MAX_PAUSE_MS), undefined, { signal })
}

/** The first statement of the transaction, so that every later read sees all earlier commits. */
async function takeLock({ rbacLock }: Models): Promise<void> {
  const { count } = await rbacLock.updateMany({ where: { id: 1 }, data: { turns: { increment: 1 } } })
  if (count === 0) await rbacLock.createMany({ data: [{ id: 1, turns: 1 }] })
}
