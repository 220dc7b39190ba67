import { createGuard } from '@x/core'
import { anyUser, open, secureRouter, withMiddleware } from '@x/router-kit'
import { expressVersions, serve } from '@x/test-kit'

const needing = (requirement) =>
  createGuard({
    name: 'test',
    requirement: { description: 'A test', ...requirement },
    decide: (req) => 'user' in req.query,
  })
const signedIn = needing({ kind: 'authenticated' })
const can = needing({ kind: 'permission' })
const combined = (match, ...guards) =>
  needing({ kind: `${match}Of`, match, of: guards.map((each) => each.requirement) })
const ok = (_req, res) => res.send('in')
const LAPSE = 'lets in anybody who is signed in'

describe.each(expressVersions)('on %s', (_name, express) => {
  const strict = () => secureRouter(express(), { requireAuthorization: true })
  const lax = () => secureRouter(express.Router())

  test.each([
    ['on the route', (app) => app.get('/a', signedIn, ok)],
    ['above it', (app) => app.use(signedIn).get('/a', ok)],
    ['in a wrapper', (app) => withMiddleware(app, signedIn).get('/a', ok)],
    ['in route()', (app) => app.route('/a').all(signedIn).get(ok)],
    ['as one way in', (app) => app.get('/a', combined('any', can, signedIn), ok)],
    ['twice', (app) => app.get('/a', combined('all', signedIn, signedIn), ok)],
    ['before a plain router', (app) => app.use('/a', signedIn, express.Router())],
    ['with a permission elsewhere', (app) => app.use(signedIn).use('/b', can).get('/a', ok)],
    ['with anyUser() in another call', (app) => app.use(signedIn, anyUser()).get('/a', ok)],
    ['with anyUser() after the handler', (app) => app.get('/a', signedIn, ok, anyUser())],
    ['in a secure router that it mounts', (app) => app.use(lax().use(lax().get('/a', signedIn, ok)))],
    [
      'added later to a secure router that it mounts',
      (app, inner = lax()) => (app.use(lax().use(inner)), inner.get('/a', signedIn, ok)),
    ],
    ['in a secure router behind open()', (app) => app.use('/a', open(), lax().get('/b', signedIn, ok))],
    ['in a secure router behind anyUser()', (app) => app.use(anyUser(), lax().get('/b', signedIn, ok))],
    [
      'in a secure router in an open wrapper',
      (app) => withMiddleware(app, open()).use(lax().get('/b', signedIn, ok)),
    ],
    ['after it is secured again', (app) => secureRouter(app).get('/a', signedIn, ok)],
  ])('sign-in alone, %s, throws only with the option', (_case, add) => {
    expect(() => add(strict())).toThrow(LAPSE)
    expect(() => add(secureRouter(express()))).not.toThrow()
  })

  test.each([
    ['a permission', (app) => app.get('/a', signedIn, can, ok)],
    ['a permission above it', (app) => app.use('/a', can).get('/a/b', ok)],
    [
      'a permission in each branch',
      (app) => app.get('/a', combined('any', can, combined('all', signedIn, can)), ok),
    ],
    ['anyUser()', (app) => app.use(signedIn).get('/a', anyUser(), ok)],
    ['anyUser() in a wrapper', (app) => withMiddleware(app, [signedIn, anyUser()]).get('/a', ok)],
    ['open()', (app) => app.get('/a', open(), ok)],
    ['open() below sign-in', (app) => app.use(signedIn).get('/a', open(), ok)],
    ['a permission before its router', (app) => app.use('/a', can, lax().get('/b', signedIn, ok))],
  ])('a route with %s is accepted', (_case, add) => {
    expect(() => add(strict())).not.toThrow()
  })

  test('anyUser() is no guard, and lifts none', async () => {
    expect(() => strict().get('/a', anyUser(), ok)).toThrow('has no guard: anyUser() signs nobody in')
    const api = await serve(strict().get('/a', anyUser(), signedIn, ok))
    await api.get('/a').expect(403)
    await api.get('/a?user').expect(200)
  })

  test('the option also makes a router, and a misplaced one throws', () => {
    expect(() => secureRouter({ requireAuthorization: true, strict: true }).get('/a', signedIn, ok)).toThrow(
      `GET /a ${LAPSE}`,
    )
    expect(() => secureRouter(express(), { strict: true })).toThrow('unknown option')
    expect(() => secureRouter({}, { requireAuthorization: true })).toThrow('first argument')
    expect(() => anyUser({})).toThrow('Write anyUser()')
  })
})
