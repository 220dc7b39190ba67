import assert from 'node:assert/strict'
import type { AddressInfo } from 'node:net'
import { rbacAdmin } from '@x/rbac-admin'
import { createPermission, memoryAdapter } from '@x/rbac-core'
import express from 'express'

const permission = createPermission({ adapter: memoryAdapter(), getUserId: () => 'ann' })
const app = express().use('/admin', rbacAdmin(permission))

const server = app.listen(0, '127.0.0.1', async () => {
  const status = async (path: string) =>
    (await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/admin/${path}`)).status
  assert.deepEqual([await status('main.js'), await status('api/matrix')], [200, 403])
  await permission.assign.permission('ann', 'rbac:read')
  assert.equal(await status('api/matrix'), 200)
  console.log('works')
  server.close().closeAllConnections()
})
