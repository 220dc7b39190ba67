import { createSecretKey, generateKeyPairSync, randomBytes } from 'node:crypto'
import { isGuard } from '@x/core'
import { jwtAuth } from '@x/router-kit'
import { expressVersions, serve, typeErrors } from '@x/test-kit'
import fc from 'fast-check'
import { sign } from 'jsonwebtoken'

const secret = randomBytes(32).toString('hex')
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 })
const ec = generateKeyPairSync('ec', { namedCurve: 'P-256' })
const pem = ({ publicKey }) => publicKey.export({ type: 'spki', format: 'pem' })
const hs256 = { key: secret, algorithms: ['HS256'] }
const rs256 = { key: pem(rsa), algorithms: ['RS256'] }
const token = (claims = {}, options = {}, key = secret) => sign({ sub: 'ann', ...claims }, key, options)
const seconds = () => Math.floor(Date.now() / 1000)
const base64 = (text) => Buffer.from(text).toString('base64url')

describe.each(expressVersions)('jwtAuth on %s', (_name, express) => {
  async function api(options) {
    const server = await serve(
      express().get('/', jwtAuth(options), (req, res) => res.json({ user: req.auth?.sub ?? null })),
    )
    return async (value, scheme = 'Bearer ') => {
      const res = await server.get('/').set(value === undefined ? {} : { authorization: scheme + value })
      return { status: res.status, ...res.body, challenge: res.headers['www-authenticate'] }
    }
  }
  const ANN = { status: 200, user: 'ann' }
  const invalid = (words, code = 'TOKEN_INVALID') => ({
    status: 401,
    code,
    detail: expect.stringContaining(words),
    challenge: expect.stringMatching(
      `^Bearer realm="api", error="invalid_token", error_description=".*${words}.*"$`,
    ),
  })

  test.each([
    ['a secret', secret, 'HS256', secret],
    ['a Buffer', Buffer.from(secret), 'HS512', secret],
    ['a secret KeyObject', createSecretKey(Buffer.from(secret)), 'HS256', secret],
    ['an RSA key in PEM', pem(rsa), 'RS256', rsa.privateKey],
    ['an RSA key in a Buffer', Buffer.from(pem(rsa)), 'PS256', rsa.privateKey],
    ['an EC key in PEM', pem(ec), 'ES256', ec.privateKey],
    ['a private KeyObject', ec.privateKey, 'ES256', ec.privateKey],
  ])('verifies with %s', async (_kind, key, algorithm, signingKey) => {
    const call = await api({ key, algorithms: [algorithm] })
    expect(await call(token({}, { algorithm }, signingKey))).toEqual(ANN)
  })

  test('takes the scheme in any case, and no other scheme', async () => {
    const call = await api({ ...hs256, realm: 'news' })
    const missing = { status: 401, code: 'TOKEN_MISSING', challenge: 'Bearer realm="news"' }
    expect(await call(token(), 'bearer ')).toEqual(ANN)
    expect(await call(undefined)).toMatchObject(missing)
    for (const scheme of ['xxBearer ', 'Bearer', 'Basic ', ''])
      expect(await call(token(), scheme)).toMatchObject(missing)
  })

  test.each([
    ['malformed', ''],
    ['malformed', 'abc'],
    ['malformed', `${token()} more`],
    ['malformed', `${base64('{"alg":"HS256","typ":"JWT"}')}.${base64('{')}.abc`],
    ['malformed', sign('only text', secret)],
    ['malformed', token({}, { header: { alg: 'HS256', crit: ['unknown'] } })],
    ['wrong signature', token({}, {}, 'another secret')],
    ['wrong signature', sign({ sub: 'ann' }, '', { algorithm: 'none' })],
    ['algorithm', token({}, { algorithm: 'HS512' })],
    ['not valid yet', token({}, { notBefore: 3600 })],
  ])('refuses a token with "%s" (%#)', async (words, value) => {
    expect(await (await api(hs256))(value)).toMatchObject(invalid(words))
  })

  test('checks the issuer and the audience', async () => {
    const call = await api({ ...hs256, issuer: ['us', 'them'], audience: 'news' })
    expect(await call(token({ iss: 'them', aud: ['news', 'mail'] }))).toEqual(ANN)
    expect(await call(token({ aud: 'news' }))).toMatchObject(invalid('another issuer'))
    expect(await call(token({ iss: 'us', aud: 'newsletter' }))).toMatchObject(invalid('another audience'))
  })

  test('allows for the clock tolerance, and no more', async () => {
    const call = await api({ ...hs256, clockTolerance: 600 })
    expect(await call(token({ exp: seconds() - 300 }))).toEqual(ANN)
    expect(await call(token({ exp: seconds() - 600 }))).toMatchObject(invalid('expired', 'TOKEN_EXPIRED'))
  })

  test('optional sign-in admits no token, and still refuses a bad one', async () => {
    const call = await api({ ...rs256, optional: true })
    const signed = (expiresIn) => token({}, { algorithm: 'RS256', expiresIn }, rsa.privateKey)
    expect(await call(undefined)).toEqual({ status: 200, user: null })
    expect(await call(signed(3600))).toEqual(ANN)
    expect(await call(signed(-1))).toMatchObject(invalid('expired', 'TOKEN_EXPIRED'))
    expect(await call(token({}, {}, createSecretKey(Buffer.from(pem(rsa)))))).toMatchObject(
      invalid('algorithm'),
    )
  })

  test('a key function lets keys be added and withdrawn', async () => {
    const keys = new Map([['old', 'first secret']])
    const key = jest.fn(async ({ kid }) => keys.get(kid))
    const call = await api({ key, algorithms: ['HS256'] })
    const [old, next] = [token({}, { keyid: 'old' }, 'first secret'), token({}, { keyid: 'new' }, secret)]
    expect([await call(old), await call(next)]).toMatchObject([ANN, invalid('unknown key')])

    keys.set('new', secret).set('old', 'replaced')
    expect([await call(old), await call(next)]).toMatchObject([invalid('wrong signature'), ANN])

    key.mockClear()
    expect(await call(token({}, { header: { alg: 'HS256', kid: { $ne: null } } }))).toMatchObject(
      invalid('malformed'),
    )
    expect(await call(token({}, { algorithm: 'HS384' }))).toMatchObject(invalid('algorithm'))
    expect(key).not.toHaveBeenCalled()
  })

  test.each(['', pem(rsa), 7])('a key function that returns an unfit key is an error (%#)', async (key) => {
    expect((await (await api({ key: () => key, algorithms: ['HS256'] }))(token())).status).toBe(500)
  })

  test('isRevoked sees only verified tokens', async () => {
    const isRevoked = jest.fn(async ({ jti }) => jti === 'gone')
    const call = await api({ ...hs256, isRevoked })
    await call(token({}, {}, 'another secret'))
    expect(isRevoked).not.toHaveBeenCalled()
    expect(await call(token({ jti: 'kept' }))).toEqual(ANN)
    expect(await call(token({ jti: 'gone' }))).toMatchObject(invalid('revoked', 'TOKEN_REVOKED'))
  })

  test.each(['key', 'isRevoked'])(
    'a failing %s function gives 503, even with optional sign-in',
    async (hook) => {
      const error = Object.assign(new Error('upstream'), { status: 404 })
      const thrower = () => {
        throw error
      }
      for (const failing of [thrower, () => Promise.reject(error)]) {
        expect((await (await api({ ...hs256, optional: true, [hook]: failing }))(token())).status).toBe(503)
      }
    },
  )

  test('getToken reads the token from elsewhere, up to a limit', async () => {
    expect(await (await api({ ...hs256, getToken: async () => token() }))()).toEqual(ANN)
    for (const value of [[token()], token({ padding: 'x'.repeat(16_384) })]) {
      expect(await (await api({ ...hs256, getToken: () => value }))()).toMatchObject(invalid('malformed'))
    }
  })
})

const request = (value) => ({ headers: { authorization: `Bearer ${value}` } })

test('a fixed key decides without a promise, and a revoked token sets nothing', () => {
  const [good, revoked] = [request(token()), request(token())]
  expect(jwtAuth(hs256).decide(good, {})).toBe(true)
  expect(jwtAuth({ ...hs256, isRevoked: () => true }).decide(revoked, {})).toMatchObject({ status: 401 })
  expect([good.auth.sub, revoked.auth]).toEqual(['ann', undefined])
})

test('a token with any character changed gets a 401', () => {
  const sound = token({ iat: 1 })
  const guards = [jwtAuth(hs256), jwtAuth({ ...hs256, key: () => secret })]
  fc.assert(
    fc.property(fc.nat(sound.length - 1), fc.string({ maxLength: 2 }), (at, text) => {
      const changed = sound.slice(0, at) + text + sound.slice(at + 1)
      fc.pre(changed.trim() !== sound)
      for (const guard of guards) expect(guard.decide(request(changed), {})).toMatchObject({ status: 401 })
    }),
    { numRuns: 500 },
  )
})

test('optional sign-in is not a guard', () => {
  expect([jwtAuth(hs256), jwtAuth({ ...hs256, optional: true })].map(isGuard)).toEqual([true, false])
})

test.each([
  [{ key: secret }, 'option "algorithms" must be a non-empty array'],
  [{ key: secret, algorithms: ['none'] }, 'but got ["none"]'],
  [{ key: secret, algorithms: ['HS256', 'RS256'] }, 'mixes secrets and public keys'],
  [{ algorithms: ['HS256'] }, 'option "key" must be a secret'],
  [{ ...hs256, key: '' }, 'option "key" must be a secret'],
  [{ ...hs256, key: [secret] }, 'but got something else'],
  [{ ...hs256, key: pem(rsa) }, 'the key is of type "rsa", which cannot verify HS256'],
  [{ ...rs256, key: pem(ec) }, 'the key is of type "ec", which cannot verify RS256'],
  [{ ...rs256, key: secret }, 'the key is not a readable key in PEM'],
  [{ ...hs256, audience: '' }, 'option "audience"'],
  [{ ...hs256, issuer: [] }, 'option "issuer"'],
  [{ ...hs256, aud: 'news' }, 'unknown option "aud"'],
  [{ ...hs256, realm: 'a"b' }, 'option "realm"'],
])('bad options throw at once, and show no secret (%#)', (options, message) => {
  expect(() => jwtAuth(options)).toThrow(message)
  expect(() => jwtAuth(options)).not.toThrow(secret.slice(0, 16))
})

test('req.auth is typed, and the algorithms are required', () => {
  const code = `
    import express from 'express'
    import { jwtAuth } from '@x/router-kit'
    const auth = jwtAuth({ key: async (header) => header.kid, algorithms: ['HS256'] })
    express().get('/', auth, (req, res) => res.json([req.auth?.sub satisfies string | undefined, auth.requirement]))
    // @ts-expect-error
    jwtAuth({ key: 'k' })
    // @ts-expect-error
    jwtAuth({ key: 'k', algorithms: ['none'] })
    // @ts-expect-error
    jwtAuth({ key: 'k', algorithms: ['HS256'], optional: true }).requirement
  `
  expect(typeErrors(__dirname, code)).toEqual([])
})

test.each(['issuer', 'audience', 'isRevoked'])('%s cannot be switched off by an unset variable', (name) => {
  expect(() => jwtAuth({ key: 'secret', algorithms: ['HS256'], [name]: undefined })).toThrow(
    `option "${name}" must be`,
  )
})
