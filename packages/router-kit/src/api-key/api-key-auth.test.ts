import { execFileSync } from 'node:child_process'
import { decisionLog, errorHandler } from '@x/core'
import {
  anyUser,
  apiKeyAuth,
  createApiKey,
  jwtAuth,
  listRoutes,
  requireScope,
  secureRouter,
} from '@x/router-kit'
import { expressVersions, serve } from '@x/test-kit'
import fc from 'fast-check'
import { signer, stopClock } from '../../test/tokens'

const { jwk, sign } = signer('a')
const session = jwtAuth({ key: jwk, algorithms: ['ES256'] })
const { key, hash } = createApiKey()
const record = { id: 7, hash, userId: 'ann', tenant: 'acme', scopes: 'a b', expiresAt: null, revokedAt: null }
const finding = (changes) => async (asked) => (asked === hash ? { ...record, ...changes } : null)
const getTenant = (req) => req.params.org

async function answerTo(changes, options = {}, req = {}) {
  const guard = apiKeyAuth({ find: finding(changes), getTenant, ...options })
  const decision = await guard.decide({ headers: { 'x-api-key': key }, params: { org: 'acme' }, ...req })
  return decision.code ?? decision
}

afterEach(() => jest.restoreAllMocks())

test('each key is new, and its hash is what sha256sum gives', () => {
  expect(key).toMatch(/^key_[\w-]{43}$/)
  expect(createApiKey().key).not.toBe(key)
  expect(execFileSync('sha256sum', { input: key, encoding: 'utf8' })).toBe(`${hash}  -\n`)
})

describe.each(expressVersions)('apiKeyAuth on %s', (_name, express) => {
  async function start(options = {}, ...guards) {
    const log = []
    const signedIn = apiKeyAuth({ find: finding({}), getTenant, ...options })
    const app = express()
      .use(decisionLog({ onDecision: (entry) => entry.enforced && log.push(entry) }))
      .get(['/orgs/:org', '/me'], signedIn, ...guards, (req, res) => res.json(req.auth))
      .use(errorHandler({ onError() {} }))
    const api = await serve(app)
    const call = (sent, path = '/orgs/acme') => api.get(path).set('x-api-key', sent)
    return { api, call, log }
  }

  test('a key signs its user in, with its scopes', async () => {
    const { call } = await start({}, requireScope('b'))
    await call(key).expect(200, { sub: 'ann', scope: ['a', 'b'], apiKeyId: '7' })
  })

  test('a missing or unknown key is a 401 with a challenge, and so is the hash', async () => {
    const { api, call } = await start()
    await api
      .get('/orgs/acme')
      .expect(401, /API_KEY_MISSING/)
      .expect('www-authenticate', 'ApiKey')
    await call('').expect(401, /API_KEY_MISSING/)
    for (const sent of [hash, key.toUpperCase(), `${key}x`, [key, key]])
      await call(sent).expect(401, /API_KEY_INVALID/)
  })

  test('a key works in its tenant only', async () => {
    const { call } = await start()
    for (const path of ['/orgs/zeta', '/orgs/ACME', '/orgs/acme%20'])
      await call(key, path).expect(403, /API_KEY_WRONG_TENANT/)
    await call(key, '/me').expect(403, /names none/)
  })

  test('otherwise decides only about a request without a key', async () => {
    const { api, call } = await start({ otherwise: session })
    const authorization = `Bearer ${await sign({ sub: 'bob' })}`
    await api
      .get('/me')
      .set({ authorization })
      .expect(200, /"sub":"bob"/)
    await api.get('/me').expect(401, /TOKEN_MISSING/)
    await call(key)
      .set({ authorization })
      .expect(200, /"sub":"ann"/)
    await call('unknown')
      .set({ authorization })
      .expect(401, /API_KEY_INVALID/)
  })

  test('a lookup that fails is a 503, and otherwise is not asked', async () => {
    const find = () => Promise.reject(Object.assign(new Error('down'), { status: 404 }))
    const { call, log } = await start({ find, otherwise: session })
    await call(key)
      .set('authorization', `Bearer ${await sign()}`)
      .expect(503)
    expect(log).toMatchObject([{ outcome: 'failed', guard: 'apiKeyAuth' }])
  })

  test("the log has the key's id on each entry of its request, and never the key", async () => {
    const { call, log } = await start({}, requireScope('c'))
    await call(key).expect(403)
    await call(key, '/orgs/zeta').expect(403)
    await call('unknown').expect(401)
    expect(log.map(({ code, userId, apiKeyId }) => [code, userId, apiKeyId])).toEqual([
      [undefined, 'ann', '7'],
      ['INSUFFICIENT_SCOPE', 'ann', '7'],
      ['API_KEY_WRONG_TENANT', 'ann', '7'],
      ['API_KEY_INVALID', undefined, undefined],
    ])
    expect(log[2].tenant).toBe('zeta')
    expect(JSON.stringify(log)).not.toMatch(new RegExp(`${key}|${hash}`))
  })

  test('it is sign-in, which authorises nothing', () => {
    const handler = (_req, res) => res.end()
    for (const options of [{}, { otherwise: session }]) {
      const signedIn = apiKeyAuth({ find: finding({}), getTenant, ...options })
      const app = secureRouter(express(), { requireAuthorization: true })
      expect(() => app.get('/a', signedIn, handler)).toThrow('anyUser()')
      app.get('/b', signedIn, anyUser(), handler)
      expect(listRoutes(app).at(-1)).toMatchObject({ path: '/b', access: 'guarded' })
    }
  })
})

test('a key is admitted only while it is unrevoked, unexpired and in its tenant', async () => {
  stopClock()
  const moment = fc.option(fc.integer({ min: -2, max: 2 }), { freq: 2 })
  const tenant = fc.constantFrom('1', 1, 1n, '01', { toHexString: () => '1' })
  const date = (offset) => (offset === null ? null : new Date(Date.now() + offset))
  const answers = new Set()
  await fc.assert(
    fc.asyncProperty(moment, moment, tenant, tenant, async (expires, revoked, own, org) => {
      const changes = { expiresAt: date(expires), revokedAt: date(revoked), tenant: own }
      const answer = await answerTo(changes, {}, { params: { org } })
      const isSame = (own === '01') === (org === '01')
      expect(answer === true).toBe(revoked === null && (expires === null || expires > 0) && isSame)
      answers.add(answer)
    }),
  )
  expect(answers).toEqual(new Set([true, 'API_KEY_REVOKED', 'API_KEY_EXPIRED', 'API_KEY_WRONG_TENANT']))
})

test("what is no id is no key's tenant", async () => {
  for (const org of [['acme'], { toString: () => 'acme' }, '', null])
    expect(await answerTo({}, {}, { params: { org } })).toBe('API_KEY_WRONG_TENANT')
})

test.each([
  ['hash', createApiKey().hash],
  ['id', undefined],
  ['userId', ''],
  ['tenant', null],
  ['scopes', null],
  ['scopes', [1]],
  ['expiresAt', undefined],
  ['expiresAt', '2030-01-01'],
  ['expiresAt', new Date(Number.NaN)],
  ['revokedAt', undefined],
  ['revokedAt', false],
])('a record with a wrong %s is a 500 that names the field', async (name, value) => {
  await expect(answerTo({ [name]: value })).rejects.toMatchObject({
    code: 'MISCONFIGURED',
    status: 500,
    message: expect.stringContaining(`"${name}" ${value === undefined ? 'is missing' : 'must be'}`),
  })
})

test('without tenants, a key that has one is a mistake', async () => {
  expect(await answerTo({ tenant: undefined }, { getTenant: null })).toBe(true)
  await expect(answerTo({}, { getTenant: null })).rejects.toThrow('"getTenant" is null')
})

test('getKey replaces the header, and what cannot be a key is not looked up', async () => {
  expect(await answerTo({}, { getKey: async () => key }, { headers: {} })).toBe(true)
  expect(await answerTo({}, { getKey: () => undefined })).toBe('API_KEY_MISSING')
  const find = jest.fn()
  for (const sent of ['k'.repeat(513), [key], { key }])
    expect(await answerTo({}, { find, getKey: () => sent })).toBe('API_KEY_INVALID')
  expect(find).not.toHaveBeenCalled()
})

test.each([
  ['find', { getTenant }],
  ['getTenant', { find() {} }],
  ['otherwise', { find() {}, getTenant, otherwise: undefined }],
  [
    'otherwise',
    { find() {}, getTenant, otherwise: jwtAuth({ key: jwk, algorithms: ['ES256'], optional: true }) },
  ],
])('a wrong option %s throws at once', (name, options) => {
  expect(() => apiKeyAuth(options)).toThrow(`option "${name}"`)
})
