import { prismaDatabase } from '@x/test-databases/prisma'
import { PrismaClient as PostgresClient } from '../generated/postgresql/client'
import { PrismaClient as SqliteClient } from '../generated/sqlite/client'
import { TEAMS } from './random'

const tables = (time, more = '') => `
  CREATE TABLE "Team" ("id" INTEGER PRIMARY KEY, "name" TEXT NOT NULL, "level" INTEGER);
  CREATE TABLE "Item" ("id" INTEGER PRIMARY KEY, "title" TEXT NOT NULL, "status" TEXT, "views" INTEGER,
    "score" DOUBLE PRECISION, "open" BOOLEAN, "at" ${time}, "ref" TEXT, "teamId" INTEGER REFERENCES "Team" ${more});`

export const databases = [
  { ...prismaDatabase('sqlite', SqliteClient, tables('DATETIME')), lists: false },
  { ...prismaDatabase('postgresql', PostgresClient, tables('TIMESTAMP(3)', ', "tags" TEXT[]')), lists: true },
]

export async function store({ create, lists }, records, options?) {
  const prisma = (await create()).connect(undefined, options)
  await prisma.team.createMany({ data: TEAMS })
  const data = records.map(({ team, tags, ...fields }) => ({
    title: 'a',
    ...fields,
    teamId: team?.id,
    ...(lists && { tags }),
  }))
  await prisma.item.createMany({ data })
  return prisma
}
