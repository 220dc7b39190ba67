export { prismaWhere, type PrismaWhereOptions } from './prisma-where'
