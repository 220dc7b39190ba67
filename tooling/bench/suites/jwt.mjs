import { createPublicKey, createSecretKey, generateKeyPairSync, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { jwks, jwtAuth } from '@x/router-kit'
import { expressjwt } from 'express-jwt'
import { createVerifier } from 'fast-jwt'
import jwt from 'jsonwebtoken'
import jwksRsa from 'jwks-rsa'
import { compare, passes } from '../measure.mjs'

const through =
  (middleware) =>
  ({ authorization }) =>
    passes(middleware, { method: 'GET', headers: { authorization } })

/** One in fifty is forged, so that a contender that checks nothing is caught. */
function tokens(length, key, wrongKey, options) {
  return Array.from({ length }, (_, index) => {
    const expected = index % 50 !== 0
    const token = jwt.sign({ sub: `u${index}` }, expected ? key : wrongKey, { expiresIn: '1h', ...options })
    return { token, authorization: `Bearer ${token}`, expected }
  })
}

export async function run({ quick }) {
  await withSecret(quick)
  await withKeySet(quick)
}

async function withSecret(quick) {
  const secret = randomBytes(32).toString('hex')
  const [key, wrongKey] = [createSecretKey(secret, 'utf8'), createSecretKey(randomBytes(32))]
  const algorithms = ['HS256']
  // Every token differs, and they are more than jwtAuth remembers.
  const questions = tokens(quick ? 100 : 10_000, key, wrongKey)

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

async function withKeySet(quick) {
  const [right, wrong] = [0, 1].map(() => generateKeyPairSync('rsa', { modulusLength: 2048 }))
  const keys = [{ ...right.publicKey.export({ format: 'jwk' }), kid: 'one', use: 'sig', alg: 'RS256' }]
  const provider = createServer((_req, res) =>
    res.setHeader('content-type', 'application/json').end(JSON.stringify({ keys })),
  )
  await once(provider.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${provider.address().port}/keys`
  const claims = { issuer: 'https://id.example.com/', audience: 'notes' }
  const checks = { ...claims, algorithms: ['RS256'] }

  // As its manual has it. It hands express-jwt the key as PEM, which is then parsed for every token.
  const secret = jwksRsa.expressJwtSecret({ jwksUri: url, cache: true, rateLimit: true })
  const client = jwksRsa({ jwksUri: url })
  const prepared = new Map()
  async function preparedKey(_req, { header: { kid } }) {
    if (!prepared.has(kid))
      prepared.set(kid, createPublicKey((await client.getSigningKey(kid)).getPublicKey()))
    return prepared.get(kid)
  }
  /** It reads no key set and no request, so it is handed the key and the token. */
  function fastJwt(cache) {
    const key = right.publicKey.export({ type: 'spki', format: 'pem' })
    const verify = createVerifier({
      key,
      cache,
      algorithms: ['RS256'],
      allowedIss: claims.issuer,
      allowedAud: claims.audience,
    })
    return ({ token }) => {
      try {
        return Boolean(verify(token))
      } catch {
        return false
      }
    }
  }
  const contenders = [
    { name: '@x/router-kit, jwks', awaits: true, ask: through(jwtAuth({ key: jwks({ url }), ...checks })) },
    {
      name: 'express-jwt, jwks-rsa',
      awaits: true,
      limit: 1000,
      ask: through(expressjwt({ secret, ...checks })),
    },
    {
      name: 'express-jwt, keeping the prepared key',
      awaits: true,
      limit: 2000,
      ask: through(expressjwt({ secret: preparedKey, ...checks })),
    },
    { name: 'fast-jwt with its cache, given the key', ask: fastJwt(true) },
    { name: 'fast-jwt without it', ask: fastJwt(false) },
  ]

  // More than either cache holds, so none is ever found again.
  const signing = { ...claims, algorithm: 'RS256', keyid: 'one' }
  const each = tokens(quick ? 100 : 6000, right.privateKey, wrong.privateKey, signing)
  const again = each.map((_, index) => each[index % 250])
  try {
    await compare('RS256 from a key set, 250 tokens again and again', contenders, again, quick)
    await compare('RS256 from a key set, each token new', contenders, each, quick)
  } finally {
    provider.close().closeAllConnections()
  }
}
