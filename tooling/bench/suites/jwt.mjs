import { createSecretKey, randomBytes } from 'node:crypto'
import { jwtAuth } from '@x/router-kit'
import { expressjwt } from 'express-jwt'
import jwt from 'jsonwebtoken'
import { compare, passes } from '../measure.mjs'

export async function run({ quick }) {
  const secret = randomBytes(32).toString('hex')
  const [key, wrongKey] = [createSecretKey(secret, 'utf8'), createSecretKey(randomBytes(32))]
  const algorithms = ['HS256']
  // Every token differs, and they are more than jwtAuth remembers.
  // One in fifty is forged, so that a contender that checks nothing is caught.
  const questions = Array.from({ length: quick ? 100 : 10_000 }, (_, index) => {
    const expected = index % 50 !== 0
    const token = jwt.sign({ sub: `u${index}` }, expected ? key : wrongKey, { expiresIn: '1h' })
    return { token, authorization: `Bearer ${token}`, expected }
  })

  const through =
    (middleware) =>
    ({ authorization }) =>
      passes(middleware, { method: 'GET', headers: { authorization } })
  function verifies({ token }) {
    try {
      return Boolean(jwt.verify(token, key, { algorithms }))
    } catch {
      return false
    }
  }
  const contenders = [
    {
      name: '@x/router-kit, string secret',
      awaits: true,
      ask: through(jwtAuth({ key: secret, algorithms })),
    },
    {
      name: 'express-jwt, string secret',
      awaits: true,
      limit: 500,
      ask: through(expressjwt({ secret, algorithms })),
    },
    {
      name: 'express-jwt, prepared key',
      awaits: true,
      ask: through(expressjwt({ secret: key, algorithms })),
    },
    { name: 'jsonwebtoken alone, prepared key', ask: verifies },
  ]
  await compare('HS256 middleware', contenders, questions, quick)
}
