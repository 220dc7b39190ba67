import assert from 'node:assert/strict'
import { hpp } from '@x/hpp'
import type { RequestHandler } from 'express'

const req = { query: { sort: ['a', 'b'] }, headers: {} }
const cleaner: RequestHandler = hpp({ keep: 'first' })
cleaner(req as never, undefined as never, () => {
  assert.deepEqual(req.query, { sort: 'a' })
  console.log('works')
})
