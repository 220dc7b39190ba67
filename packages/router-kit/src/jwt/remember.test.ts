import { jwtAuth } from '@x/router-kit'
import { sign } from 'jsonwebtoken'

const key = 'k'.repeat(32)
const START = 2_000_000_000
const token = sign({ sub: 'ann', roles: ['a'], nbf: START, exp: START + 60 }, key)

function answerOf(guard, sent = token) {
  const req = { headers: { authorization: `Bearer ${sent}` } }
  return guard.decide(req).code ?? req.auth
}
const authWith = (options?) => jwtAuth({ key, algorithms: ['HS256'], ...options })

beforeEach(() => jest.useFakeTimers({ now: START * 1000 }))
afterEach(() => jest.useRealTimers())

test('a token that has been seen gets the answer of one that has not, at any time', () => {
  const seen = authWith({ clockTolerance: 5 })
  const answers = [0, 64.999, 65, 0, -5, -5.001].map((seconds) => {
    jest.setSystemTime((START + seconds) * 1000)
    expect(answerOf(seen)).toEqual(answerOf(authWith({ clockTolerance: 5 })))
    return answerOf(seen)
  })
  const ann = { sub: 'ann' }
  expect(answers).toMatchObject([ann, ann, 'TOKEN_EXPIRED', ann, ann, 'TOKEN_INVALID'])
})

test('it can still be revoked, shares no claims, and vouches for no other token or guard', () => {
  let revoked = false
  const guard = authWith({ isRevoked: () => revoked })
  for (let turn = 0; turn < 2; turn++) answerOf(guard).roles.push('admin')
  expect(answerOf(guard).roles).toEqual(['a'])
  expect([answerOf(guard, token.slice(0, -2)), answerOf(authWith({ audience: 'other' }))]).toEqual([
    'TOKEN_INVALID',
    'TOKEN_INVALID',
  ])
  revoked = true
  expect(answerOf(guard)).toBe('TOKEN_REVOKED')
})

test('a remembered token gives the same claims at any depth, with a key named __proto__ as data', () => {
  const claims = '{"sub":"ann","org":{"teams":[{"id":1},null]},"__proto__":{"admin":true}}'
  const [guard, sent] = [authWith(), sign(claims, key)]
  for (let turn = 0; turn < 3; turn++) {
    const auth = answerOf(guard, sent)
    expect([JSON.stringify(auth), auth.admin]).toEqual([claims, undefined])
    auth.org.teams[0].id++
    Object.getOwnPropertyDescriptor(auth, '__proto__').value.admin = false
  }
})
