import { buildSync } from 'esbuild'
import { cwd, installed, OPEN_TELEMETRY, run } from '../../test/own-process'

// These libraries patch modules, so each gets a process of its own.

const report = (evidence = '') =>
  `require('./report-routes')(require('express'), () => (${evidence || 'undefined'}))`

const ROUTES_TRACED = `spans.getFinishedSpans().map(({ attributes }) => attributes['http.route'])`

/** As Sentry's portable integration does it: the last layer gets a new function, which keeps no link to the old. */
const OPAQUE_TRACER = `
  const { Router } = require('express'), methods = Router.prototype.use ? Router.prototype : Router, { use } = methods
  methods.use = function (...args) {
    use.apply(this, args)
    const layer = this.stack.at(-1), { handle } = layer
    if (handle.length < 4) Object.defineProperty(layer, 'handle', { value: (req, res, ...rest) => handle(req, res, ...rest) })
    return this
  };`

describe.each([
  ['Express 4', 'express4'],
  ['Express 5', 'express'],
])('on %s', (_version, name) => {
  let usual
  beforeAll(() => void (usual = run(installed(name) + report())))

  function expectSameOrError(found) {
    const unreadable = { code: 'UNREADABLE_ROUTER', message: expect.stringContaining('secureRouter()') }
    const refused = { statuses: usual.plain.statuses, routes: unreadable, document: unreadable }
    expect(found.secure).toEqual(usual.secure)
    expect([found.mixed, found.plain]).toEqual([refused, refused])
  }

  test('with no other library, secure and plain routers are listed alike', () => {
    const { statuses, routes, document } = usual.secure
    expect(statuses).toEqual([200, 403, 200, 200, 403, 403, 200])
    expect(routes.map(({ method, path, access }) => `${method} ${path} ${access}`)).toEqual([
      'GET /health open',
      'GET /secret guarded',
      'GET /orgs/:org guarded',
      'USE /files guarded',
      'GET /blog open',
      'GET /api/posts guarded',
    ])
    expect(Object.keys(document.paths)).toEqual(['/health', '/orgs/{org}', '/blog', '/api/posts'])
    expect(usual.mixed).toEqual(usual.secure)
    expect(usual.plain.routes).toEqual(routes.with(4, { ...routes[4], method: 'USE' }))
    expect(usual.refusals).toEqual(Array(5).fill('INVALID_OPTION'))
  })

  test('a minified bundle changes nothing', () => {
    const { outputFiles } = buildSync({
      stdin: { contents: report(`require('express').static('.').name`), resolveDir: cwd },
      absWorkingDir: cwd,
      alias: { express: name },
      bundle: true,
      minify: true,
      platform: 'node',
      write: false,
    })
    expect(run(outputFiles[0].text)).toEqual({
      ...usual,
      evidence: expect.not.stringContaining('serveStatic'),
    })
  })

  test('OpenTelemetry changes nothing, and still traces the routes', () => {
    expect(run(installed(name) + OPEN_TELEMETRY + report(ROUTES_TRACED))).toEqual({
      ...usual,
      evidence: expect.arrayContaining(['/api/posts', '/orgs/:org']),
    })
  })

  test('a tracer that hides what it wraps changes nothing for secure routers, and plain ones are an error', () => {
    expectSameOrError(run(installed(name) + OPAQUE_TRACER + report()))
  })

  // It cannot be loaded beside Express 5.
  if (name === 'express4') {
    test.each([
      ['alone', ''],
      ['with OpenTelemetry', OPEN_TELEMETRY],
    ])(
      'express-async-errors %s changes nothing for secure routers, and plain ones are an error',
      (_case, first) => {
        const found = run(`${installed(name)}${first} require('express-async-errors'); ${report()}`)
        expectSameOrError(found)
        expect(found.refusals).toEqual(usual.refusals)
      },
    )
  }
})
