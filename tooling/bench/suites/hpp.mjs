import assert from 'node:assert/strict'
import { parse } from 'node:querystring'
import { hpp } from '@x/hpp'
import peer from 'hpp'
import { compare } from '../measure.mjs'

const KEYS = ['page', 'limit', 'sort', 'order', 'search', 'status', 'category', 'organisation']

function through(middleware) {
  let passed
  const next = (error) => (passed = !error)
  return ({ query }) => {
    const req = { query, headers: {} }
    passed = false
    middleware(req, undefined, next)
    return passed && req.query.page === query.page
  }
}

export async function run({ quick }) {
  for (const middleware of [hpp(), peer()]) {
    const req = { query: { a: ['1', '2'], b: '3' }, headers: {} }
    middleware(req, undefined, () => {})
    assert.deepEqual([req.query, req.queryPolluted], [{ a: '2', b: '3' }, { a: ['1', '2'] }])
  }
  // Express 5's parser makes objects without a prototype, and Express 4's plain ones.
  for (const [shape, make] of [
    ['plain objects', (query) => ({ ...query })],
    ['objects without a prototype', (query) => query],
  ]) {
    const queries = Array.from({ length: 1000 }, (_, index) =>
      make(parse(KEYS.map((key) => `${key}=v${index}`).join('&'))),
    )
    const questions = Array.from({ length: quick ? 1000 : 300_000 }, (_, index) => ({
      query: queries[index % 1000],
      expected: true,
    }))
    await compare(
      `A flat query of 8 keys, in ${shape}`,
      [
        { name: '@x/hpp', ask: through(hpp()) },
        { name: 'hpp', ask: through(peer()) },
      ],
      questions,
      quick,
    )
  }
}
