import { readFileSync } from 'node:fs'
import { adapterContract } from '@x/rbac-core/testing'
import { createPermission, prismaAdapter } from '@x/rbac-prisma'
import { describeOnMaria, prismaDatabase } from '@x/test-databases/prisma'
import { PrismaClient } from '../generated/mysql/mysql/client'

const sql = readFileSync(require.resolve('@x/rbac-prisma/prisma/mysql.sql'), 'utf8')
const { create } = prismaDatabase('mysql', PrismaClient, sql)
const start = (client) => createPermission({ adapter: prismaAdapter(client), timeoutMs: 30_000 })

describeOnMaria('on MariaDB, whose default collation is case-blind', () => {
  test.each(adapterContract)('$name', async ({ run }) => {
    const { connect } = await create()
    await expect(run(() => prismaAdapter(connect()))).resolves.toBeUndefined()
  })

  test.each(['utf8mb4_unicode_ci', 'utf8mb4_bin'])(
    'tables in %s take no write and confuse no user, until they are converted',
    async (collation) => {
      const { connect, runSql } = await create(sql.replaceAll('utf8mb4_nopad_bin', collation))
      await runSql("INSERT INTO RbacGrant VALUES ('ab', 'permission', 'edit', '', NULL)")
      const permission = start(connect())
      expect(
        await Promise.all(['ab', 'AB', 'ab '].map((user) => permission.check.can(user, 'edit'))),
      ).toEqual([true, false, false])
      await expect(permission.revoke.permission('ab', 'edit')).rejects.toMatchObject({
        code: 'MISCONFIGURED',
        message: expect.stringContaining('utf8mb4_nopad_bin'),
      })

      for (const table of ['RbacGrant', 'RbacDefinition', 'RbacChange'])
        await runSql(`ALTER TABLE ${table} CONVERT TO CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin`)
      await permission.roles.define('editor', { permissions: ['a'] })
      await permission.assign.role('AB', 'editor')
      expect(await permission.get.holders('a')).toEqual(['AB'])
    },
  )

  test('missing tables are named', async () => {
    const permission = start((await create('SELECT 1')).connect())
    await expect(permission.check.can('ann', 'a')).rejects.toMatchObject({ code: 'MISCONFIGURED' })
  })
})
