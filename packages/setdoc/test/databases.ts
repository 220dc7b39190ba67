import { prismaDatabase } from '@x/test-databases/prisma'
import { PrismaClient as PostgresClient } from '../generated/postgresql/client'
import { PrismaClient as SqliteClient } from '../generated/sqlite/client'

export const ANN = '00000000-0000-4000-8000-000000000001'

const tables = (id) => `
  CREATE TABLE "Owner" ("id" ${id} PRIMARY KEY);
  CREATE TABLE "Post" ("id" INTEGER PRIMARY KEY, "title" TEXT NOT NULL UNIQUE, "ownerId" ${id} REFERENCES "Owner");
  INSERT INTO "Owner" VALUES ('${ANN}');
  INSERT INTO "Post" VALUES (1, 'First', '${ANN}'), (2, 'Second', NULL);`

export const sqlite = prismaDatabase('sqlite', SqliteClient, tables('TEXT'))
export const postgres = prismaDatabase('postgresql', PostgresClient, tables('UUID'))
export const databases = [sqlite, postgres]
