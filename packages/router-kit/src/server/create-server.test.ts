import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import { text } from 'node:stream/consumers'
import tls from 'node:tls'
import { hpp } from '@x/hpp'
import { anyUser, createServer, jwtAuth, open, secureRouter } from '@x/router-kit'
import { expressVersions } from '@x/test-kit'
import compression from 'compression'
import session from 'express-session'
import fc from 'fast-check'
import jwt from 'jsonwebtoken'
import { pino } from 'pino'
import { pinoHttp } from 'pino-http'
import supertest from 'supertest'
import { WebSocket, WebSocketServer } from 'ws'
import { installed, OPEN_TELEMETRY, run } from '../../test/own-process'

const SECRET = 'a secret of thirty-two bytes or more'
const servers = []
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()))

async function portOf(server) {
  servers.push(server)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server.address().port
}
const urlOf = async (server) => `http://127.0.0.1:${await portOf(server)}`

/** Every byte of the answer, but for the date. */
async function exchange(port, request) {
  const socket = net.connect(port, '127.0.0.1')
  socket.write(request)
  return (await text(socket)).replace(/^Date: .*\r\n/gm, '')
}
const raw = (line, headers = ['Host: a'], body = '') =>
  [`${line} HTTP/1.1`, ...headers, 'Connection: close', `Content-Length: ${body.length}`, '', body].join(
    '\r\n',
  )

/** The judge is Node's own server, which is what `app.listen` makes. */
async function bothAnswers(makeServer, request) {
  const [plain, ours] = await Promise.all(
    [http.createServer, createServer].map(async (create) =>
      exchange(await portOf(makeServer(create)), request),
    ),
  )
  expect(ours).toBe(plain)
  return ours
}

describe.each(expressVersions)('on %s', (version, express) => {
  function library() {
    const tell = (req, res) =>
      res.json({
        app: [req.app.get('name'), res.app.get('name')],
        extended: [req.shelf?.(), req.floor, typeof res.stamp],
        request: [
          req.baseUrl,
          req.path,
          req.params,
          req.query,
          req.body,
          req.hostname,
          req.ip,
          req.auth?.sub,
        ],
        kinds: [req instanceof http.IncomingMessage, res.constructor.name, req.res === res, res.req === req],
        keys: [Object.keys(req), Object.keys(res)],
      })
    const app = express().set('name', 'library').set('env', 'test')
    app.request.shelf = function () {
      return this.get('x-shelf')
    }
    const annex = express().set('name', 'annex').set('trust proxy', true).set('query parser', 'extended')
    Object.defineProperty(annex.request, 'floor', { value: 2 })
    annex.response.stamp = () => undefined
    annex.all('/books/:id', tell)
    return app
      .use(express.json(), express.urlencoded({ extended: false }))
      .use('/annex', annex)
      .all('/clean', hpp(), jwtAuth({ key: SECRET, algorithms: ['HS256'] }), tell)
      .all('/away', (_req, res) => res.cookie('seen', 'yes').redirect('/books/1'))
      .all('/broken', (_req, _res, next) =>
        next(Object.assign(new Error('No'), { status: 409, stack: 'No' })),
      )
      .all(['/books/:id', '/annex/back'], tell)
  }

  test('any request gets the very bytes that it gets from a plain server', async () => {
    const [plain, ours] = await Promise.all(
      [http.createServer(library()), createServer(library())].map(portOf),
    )
    const paths = ['/books/7', '/annex/books/a%20b', '/annex/back', '/clean', '/away', '/broken', '/nowhere']
    const requests = fc.record({
      method: fc.constantFrom('GET', 'HEAD', 'POST', 'OPTIONS'),
      path: fc.constantFrom(...paths),
      query: fc.constantFrom('', '?a=1&a=2', '?a[b]=1'),
      headers: fc.subarray([
        'X-Shelf: 12',
        'X-Forwarded-For: 192.0.2.1',
        'Content-Type: application/json',
        'Expect: 100-continue',
        `Authorization: Bearer ${jwt.sign({ sub: 'ada' }, SECRET)}`,
      ]),
      body: fc.constantFrom('', '{"title":"Emma"}'),
    })
    const statuses = new Set()
    await fc.assert(
      fc.asyncProperty(requests, async ({ method, path, query, headers, body }) => {
        const request = raw(`${method} ${path}${query}`, ['Host: a', ...headers], body)
        const answer = await exchange(ours, request)
        expect(answer).toBe(await exchange(plain, request))
        statuses.add(answer.slice(9, 12))
      }),
      { numRuns: 300 },
    )
    expect([...statuses].sort()).toEqual(['100', '200', '302', '401', '404', '409'])
  })

  test("a request starts with the app's prototypes, also those of a secure app", async () => {
    const app = secureRouter(express())
    app.get('/', open(), (_req, res) => res.end())
    app.get('/me', jwtAuth({ key: SECRET, algorithms: ['HS256'] }), anyUser(), (_req, res) => res.end())
    const server = createServer(app)
    const seen = []
    const { emit } = server
    server.emit = (event, req, res) => {
      if (event === 'request') seen.push(Object.getPrototypeOf(req), Object.getPrototypeOf(res))
      return emit(event, req, res)
    }
    const api = supertest(await urlOf(server))
    await api.get('/').expect(200)
    await api.get('/me').expect(401)
    expect(seen[0]).toBe(app.request)
    expect(seen[1]).toBe(app.response)
  })

  test('an extension counts when it is made later, and reaches no other app', async () => {
    const [one, other] = [express(), express()].map((app) => app.get('/', (req, res) => res.json([req.late])))
    const [first, second] = await Promise.all([one, other].map((app) => urlOf(createServer(app))))
    one.request.late = 'added'
    await supertest(first).get('/').expect(['added'])
    await supertest(second).get('/').expect([null])
    one.request = Object.create(one.request, { late: { value: 'replaced' } })
    await supertest(first).get('/').expect(['replaced'])
  })

  test.each([
    ['request', 'client'],
    ['request', 'aborted'],
    ['response', 'finished'],
  ])("a getter at app.%s.%s, which is also a field of Node's, changes nothing", async (part, name) => {
    function make(create) {
      const app = express().use((req, res) => res.json(typeof { request: req, response: res }[part][name]))
      const server = create(app)
      Object.defineProperty(app[part], name, { get: () => 'mine' })
      return server
    }
    expect(await bothAnswers(make, raw('GET /'))).toMatch(/"(object|boolean)"$/)
  })

  test.each(['query', 'params', 'originalUrl', 'baseUrl'])(
    'a default at app.request.%s is shared between requests no more than on a plain server',
    async (name) => {
      function make(create) {
        const app = express().get('/:user', (req, res) => {
          if (req.path === '/ann') Object(req[name]).user = 'ann'
          res.json(req[name])
        })
        Object.defineProperty(app.request, name, { value: {}, writable: true })
        return create(app)
      }
      const answers = await bothAnswers(make, `GET /ann HTTP/1.1\r\nHost: a\r\n\r\n${raw('GET /bob?page=2')}`)
      expect(answers.match(/200 OK/g)).toHaveLength(2)
    },
  )

  test('compression, sessions and pino-http work together', async () => {
    const lines = []
    const app = express()
      .use(pinoHttp({ logger: pino({}, { write: (line) => lines.push(JSON.parse(line)) }) }))
      .use(
        compression({ threshold: 0 }),
        session({ secret: SECRET, resave: false, saveUninitialized: false }),
      )
      .get('/count', (req, res) => res.json((req.session.count = (req.session.count ?? 0) + 1)))
    const agent = supertest.agent(await urlOf(createServer(app)))
    await agent.get('/count').set('accept-encoding', 'gzip').expect('content-encoding', 'gzip').expect('1')
    await agent.get('/count').expect('2')
    expect(lines[0]).toMatchObject({
      req: { url: '/count' },
      res: { statusCode: 200 },
      msg: 'request completed',
    })
  })

  test("a WebSocket connects, and its request is Node's own", async () => {
    const server = createServer(express())
    new WebSocketServer({ server }).on('connection', (socket, req) => {
      // Express has getters of these names, and WebSocket libraries assign them.
      Object.assign(req, { query: 'mine', path: 'too' })
      socket.send(JSON.stringify([req.query, req.path, typeof req.get]))
    })
    const client = new WebSocket(`ws://127.0.0.1:${await portOf(server)}`)
    const [message] = await once(client, 'message')
    client.terminate()
    expect(JSON.parse(message)).toEqual(['mine', 'too', 'undefined'])
  })

  describe("what comes before the app sees Node's own objects", () => {
    const app = () => express().use((req, res) => res.json([req.early, req.query]))
    const kinds = (req, res) => `${typeof req.get} ${typeof res.json}`

    test.each([
      ['checkContinue', 'Expect: 100-continue'],
      ['checkExpectation', 'Expect: miracles'],
    ])('a listener for %s', async (event, header) => {
      const make = (create) => create(app()).on(event, (req, res) => res.end(kinds(req, res)))
      expect(await bothAnswers(make, raw('POST /', ['Host: a', header]))).toMatch(/undefined undefined$/)
    })

    test('a listener that stands first, as that of Socket.IO does', async () => {
      const make = (create) =>
        create(app()).prependListener('request', (req, res) => (req.early = kinds(req, res)))
      expect(await bothAnswers(make, raw('GET /'))).toContain('undefined undefined')
    })

    test('a listener for CONNECT', async () => {
      const make = (create) => create(app()).on('connect', (req, socket) => socket.end(typeof req.get))
      expect(await bothAnswers(make, raw('CONNECT a:1'))).toBe('undefined')
    })

    test("Node's own refusals, which an override of the app's response does not reach", async () => {
      function make(create) {
        const changed = app()
        changed.response.writeHead = function () {
          return http.ServerResponse.prototype.writeHead.call(this, 299)
        }
        return create(changed)
      }
      expect(await bothAnswers(make, raw('GET /'))).toMatch(/^HTTP\/1.1 299/)
      expect(await bothAnswers(make, raw('GET /', []))).toMatch(/^HTTP\/1.1 400/)
      expect(await bothAnswers(make, raw('GET /', ['Host: a', 'Expect: miracles']))).toMatch(/^HTTP\/1.1 417/)
      const limited = (create) => Object.assign(make(create), { maxRequestsPerSocket: 1 })
      expect(await bothAnswers(limited, `GET / HTTP/1.1\r\nHost: a\r\n\r\n${raw('GET /')}`)).toContain(
        'HTTP/1.1 503',
      )
    })
  })

  test('an upgrade that nobody listens for is a request like any other', async () => {
    const request = raw('GET /books/1', ['Host: a', 'Connection: upgrade', 'Upgrade: websocket'])
    expect(await bothAnswers((create) => create(library()), request)).toContain('"library"')
  })

  test("Node's options apply", async () => {
    const port = await portOf(createServer(library(), { maxHeaderSize: 200 }))
    expect(await exchange(port, raw('GET /books/1', ['Host: a', `X-Long: ${'x'.repeat(200)}`]))).toContain(
      ' 431 ',
    )
  })

  test('OpenTelemetry gives the same spans as on app.listen', () => {
    const spansOn = (server) =>
      run(`${installed(version === 'Express 4' ? 'express4' : 'express')}${OPEN_TELEMETRY}
        const app = require('express')().get('/books/:id', (req, res) => res.end())
        const server = ${server}.listen(0, '127.0.0.1', async () => {
          await fetch('http://127.0.0.1:' + server.address().port + '/books/1')
          server.close(() => console.log(JSON.stringify(spans.getFinishedSpans().map((span) =>
            [span.name, span.attributes['http.route'], Boolean(span.parentSpanContext)])))).closeAllConnections()
        })`)
    const ours = spansOn(`require('@x/router-kit').createServer(app)`)
    expect(ours).toEqual(spansOn('app'))
    expect(ours).toContainEqual(['GET /books/:id', '/books/:id', false])
  })

  describe('HTTPS', () => {
    let key, cert
    beforeAll(() => {
      const script = `require('selfsigned').generate([{ name: 'commonName', value: 'localhost' }], { keyType: 'ec', algorithm: 'sha256' })
        .then((made) => console.log(JSON.stringify({ key: made.private, cert: made.cert })))`
      ;({ key, cert } = run(script))
    })

    test.each([
      ['a key and a certificate', () => ({ key, cert })],
      [
        'SNICallback',
        () => ({ SNICallback: (_name, done) => done(null, tls.createSecureContext({ key, cert })) }),
      ],
    ])('is served with %s', async (_case, options) => {
      const server = createServer(
        express().get('/', (req, res) => res.json([req.secure, req.protocol])),
        options(),
      )
      expect(server).toBeInstanceOf(https.Server)
      const target = { host: '127.0.0.1', servername: 'localhost', port: await portOf(server), ca: cert }
      const [response] = await once(https.get({ ...target, agent: false }), 'response')
      expect(await text(response)).toBe('[true,"https"]')
    })

    test.each([
      [{ key: 'KEY' }],
      [{ key: undefined, cert: undefined }],
      [{ key: 'KEY', cert: '' }],
      [{ pfx: undefined }],
      [{ tls: { key: 'KEY', cert: 'CERT' } }],
      [{ requestCert: true }],
    ])('%p is an error, and never plain text', (options) => {
      expect(() => createServer(express(), options)).toThrow(/HTTPS needs both "key" and "cert"/)
    })
  })

  test('anything but an app and its options is an error', () => {
    for (const notApp of [undefined, express, express.Router(), () => undefined])
      expect(() => createServer(notApp)).toThrow(/needs an Express app/)
    for (const options of [null, 3000, 'https', []])
      expect(() => createServer(express(), options)).toThrow(/options must be an object/)
    expect(() => createServer(express(), { IncomingMessage: class {} })).toThrow(/Extend app.request/)
  })
})
