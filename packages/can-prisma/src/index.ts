export { GuardedClientError } from '@x/can/internal'
export { guardPrisma } from './guard-prisma'
export type { Guarded, GuardedClient, GuardedModel, GuardedTransaction } from './types'
