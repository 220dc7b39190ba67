import assert from 'node:assert/strict'
import type { AddressInfo } from 'node:net'
import { jwtAuth, listRoutes, secureRouter } from '@x/router-kit'
import express from 'express'

const app = secureRouter(express())
app.get('/me', jwtAuth({ key: 'k'.repeat(32), algorithms: ['HS256'] }), (req, res) => void res.json(req.auth))
assert.throws(() => app.get('/forgotten', (_req, res) => void res.end()), /has no guard/)
assert.deepEqual(
  listRoutes(app).map(({ access }) => access),
  ['guarded'],
)

const server = app.listen(0, '127.0.0.1', async () => {
  assert.equal((await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/me`)).status, 401)
  console.log('works')
  server.close().closeAllConnections()
})
