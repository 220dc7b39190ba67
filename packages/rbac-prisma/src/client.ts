import { PermissionError } from '@x/rbac-core'

/** Any generated Prisma client. Whether it has the models is checked when the adapter is made. */
export interface PrismaClientLike {
  $transaction(...args: never[]): unknown
}

export interface GrantRow {
  userId: string
  kind: string
  name: string
  tenant: string
  expiresAt: Date | null
}

/** The calls that this package makes. Each application generates its own client, so there is no type to import. */
interface Model<Row> {
  findMany(args: object): Promise<Row[]>
  groupBy(args: object): Promise<Row[]>
  createMany(args: object): Promise<unknown>
  updateMany(args: object): Promise<{ count: number }>
  deleteMany(args: object): Promise<unknown>
}

export interface Models {
  rbacDefinition: Model<unknown>
  rbacGrant: Model<GrantRow>
  rbacChange: Model<{ id: bigint; diff?: unknown }>
  rbacLock: Model<unknown>
}

export interface Client extends Models {
  $transaction<T>(
    work: (models: Models) => Promise<T>,
    options: { maxWait: number; timeout: number },
  ): Promise<T>
}

const MODELS = ['rbacDefinition', 'rbacGrant', 'rbacChange', 'rbacLock'] as const

export function checkClient(prisma: PrismaClientLike): Client {
  const client = Object(prisma) as Partial<Client>
  if (typeof client.$transaction !== 'function') {
    throw new PermissionError(
      'prismaAdapter needs a Prisma client: pass it `new PrismaClient(…)`',
      'MISCONFIGURED',
    )
  }
  const missing = MODELS.filter((model) => typeof client[model]?.findMany !== 'function')
  if (missing.length === 0) return client as Client
  throw new PermissionError(
    `This Prisma client lacks the models ${missing.map((model) => `R${model.slice(1)}`).join(', ')}. ` +
      'Copy them from @x/rbac-prisma/prisma/models.prisma into your schema, create their tables, ' +
      'and run `prisma generate`',
    'MISCONFIGURED',
  )
}
