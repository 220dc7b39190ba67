// The rules and the data on which the guarded client is measured.
import { definePolicy } from '@x/can'

export const VIEWER = 1
export const PAGE = 50

export const policy = definePolicy(({ allow, deny, may }, userId) => {
  allow('read', 'project', { where: { shares: { some: { userId } } } })
  allow(['read', 'update', 'create'], 'task', { where: { project: may('read', 'project') } })
  deny('update', 'task', { where: { stage: 'done' } })
  allow('read', 'comment', { where: { task: may('read', 'task'), hidden: false } })
})

/** The viewer has every other project. A task has two comments, of which one is hidden. */
const tables = (shared, tasks) => `
  CREATE TABLE "Project" AS SELECT n AS id, 'Project ' || n AS name FROM generate_series(0, ${shared * 2 - 1}) n;
  CREATE TABLE "Share" AS SELECT 1 + id % 2 AS "userId", id AS "projectId" FROM "Project";
  CREATE TABLE "Task" AS SELECT n AS id, 'Task ' || n AS title, 'open' AS stage, n % ${shared * 2} AS "projectId"
    FROM generate_series(0, ${tasks - 1}) n;
  CREATE TABLE "Comment" AS SELECT n AS id, 'Comment ' || n AS body, n % 2 = 1 AS hidden, n / 2 AS "taskId"
    FROM generate_series(0, ${tasks * 2 - 1}) n;
  ALTER TABLE "Project" ADD PRIMARY KEY (id);
  ALTER TABLE "Share" ADD PRIMARY KEY ("userId", "projectId");
  ALTER TABLE "Task" ADD PRIMARY KEY (id);
  ALTER TABLE "Comment" ADD PRIMARY KEY (id);
  CREATE INDEX ON "Task" ("projectId");
  CREATE INDEX ON "Comment" ("taskId")`

/** Each is the number of the viewer's projects, and that of all tasks. */
export const sizes = (quick) => [[100, 10_000], ...(quick ? [] : [[10_000, 1_000_000]])]

/** Resolves to the URL of a new database of that size. */
export async function fill(createDatabase, [shared, tasks]) {
  const { url, runSql } = await createDatabase()
  await runSql(tables(shared, tasks))
  await runSql('VACUUM ANALYZE')
  return url
}

/** The id of a task of the viewer's, with a full page after it. */
export const taskFor = (turn, tasks) => 2 * ((turn * 7919) % (tasks / 2 - PAGE))

export const page = (id, include, where) => ({
  where: { ...where, id: { gte: id } },
  orderBy: { id: 'asc' },
  take: PAGE,
  include,
})
