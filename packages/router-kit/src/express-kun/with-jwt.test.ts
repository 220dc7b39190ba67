import { generateKeyPairSync } from 'node:crypto'
import {
  getTokenFromBearer,
  partialWithJWTAuthMiddleware,
  TokenError,
  withJWTAuthMiddleware,
} from '@x/router-kit'
import { expressVersions, serve } from '@x/test-kit'
import { sign } from 'jsonwebtoken'

const secret = 'mySecretKey'
const token = sign({ id: 1 }, secret, { noTimestamp: true })

describe.each(expressVersions)('on %s', (_name, express) => {
  const handler = jest.fn((_req, res) => res.json(res.locals))
  beforeEach(() => handler.mockClear())
  afterEach(() => jest.restoreAllMocks())

  async function ask(header, ...args) {
    const router = withJWTAuthMiddleware(express.Router(), ...(args.length > 0 ? args : [secret])).get(
      '/',
      handler,
    )
    const api = await serve(express().use(router, (_error, _req, res, _next) => res.status(599).json('app')))
    const { status, body } = await api.get('/').set(header === undefined ? {} : { authorization: header })
    return [status, body]
  }

  test('a valid token sets res.locals, whatever the case of its scheme', async () => {
    for (const scheme of ['Bearer', 'bearer'])
      expect(await ask(`${scheme} ${token}`)).toEqual([200, { token, decoded: { id: 1 } }])
  })

  test.each([
    [undefined, 'No Authorization Header'],
    ['Bearer nonsense', 'jwt malformed'],
    [`Bearer ${token.replace(/\.\w+\./, '.bm9uc2Vuc2U.')}`, 'jwt malformed'],
    [`Bearer ${sign({}, 'another')}`, 'invalid signature'],
    [`Bearer ${sign({}, secret, { notBefore: 100 })}`, 'jwt not active'],
    [`Bearer ${sign({}, '', { algorithm: 'none' })}`, 'jwt signature is required'],
    [`xxBearer ${token}`, 'jwt must be provided'],
  ])('case %# gets a 401', async (header, error) => {
    expect(await ask(header)).toEqual([401, { message: 'Invalid Token', error }])
  })

  test('an expired token says so', async () => {
    const body = { message: 'Session Expired', error: 'jwt expired', tokenExpired: true }
    expect(await ask(`Bearer ${sign({ exp: 1 }, secret)}`)).toEqual([401, body])
  })

  test('getToken is awaited, and its TokenError is a 401', async () => {
    expect((await ask(undefined, secret, async () => token))[0]).toBe(200)
    const none = () => Promise.reject(new TokenError('No cookie'))
    expect(await ask(undefined, secret, none)).toEqual([
      401,
      { message: 'Invalid Token', error: 'No cookie' },
    ])
  })

  test('a pre-check that answers, returns false, throws or rejects stops the request', async () => {
    const logged = jest.spyOn(console, 'error').mockImplementation()
    const through = (preCheck) => ask(`Bearer ${token}`, secret, getTokenFromBearer, preCheck)
    const failure = [500, { message: 'Internal server Error', error: 'Internal server Error' }]
    expect(await through(async (_req, res) => void res.status(404).json('User Not Found'))).toEqual([
      404,
      'User Not Found',
    ])
    expect((await through(() => false))[0]).toBe(401)
    expect(await through(() => JSON.parse('secret'))).toEqual(failure)
    expect(await through(async () => JSON.parse('secret'))).toEqual(failure)
    expect([handler.mock.calls.length, logged.mock.calls.length]).toEqual([0, 2])
    expect((await through(() => undefined))[0]).toBe(200)
  })

  test('an error handler replaces the answers, and cannot let the request in', async () => {
    const own = (error, _req, res, _next) => res.status(418).json(error.name)
    expect(await ask(undefined, secret, undefined, undefined, own)).toEqual([418, 'TokenNotFoundError'])
    expect(await ask('Bearer x', secret, null, null, own)).toEqual([418, 'JsonWebTokenError'])
    expect(await ask(`Bearer ${token}`, secret, null, () => JSON.parse('x'), own)).toEqual([
      418,
      'SyntaxError',
    ])
    expect(await ask('Bearer x', secret, null, null, (_error, _req, _res, next) => next())).toEqual([
      599,
      'app',
    ])
  })

  test('verifyOptions apply, and a public key never serves as a secret', async () => {
    expect((await ask(`Bearer ${token}`, secret, null, null, null, { issuer: 'us' }))[0]).toBe(401)
    expect(
      (await ask(`Bearer ${token}`, secret, null, null, null, { complete: true }))[1].decoded.header.alg,
    ).toBe('HS256')
    const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
    const pem = publicKey.export({ type: 'spki', format: 'pem' })
    expect((await ask(`Bearer ${sign({}, privateKey, { algorithm: 'ES256' })}`, pem))[0]).toBe(200)
    expect((await ask(`Bearer ${sign({}, pem, { algorithm: 'HS256' })}`, pem))[0]).toBe(401)
  })

  test('the partial form returns a router', async () => {
    const api = await serve(
      express().use(partialWithJWTAuthMiddleware(secret)(express.Router()).patch('/', handler)),
    )
    await api.patch('/').expect(401)
    await api.patch('/').auth(token, { type: 'bearer' }).expect(200)
  })
})

test('a missing key, or the algorithm "none", throws at once', () => {
  expect(() => partialWithJWTAuthMiddleware(undefined)).toThrow('the key must be')
  expect(() => partialWithJWTAuthMiddleware(secret, null, null, null, { algorithms: ['none'] })).toThrow(
    '"algorithms"',
  )
})
