import { groupPrefix, listRoutes, open, withErrorHandler, withMiddleware } from '@x/router-kit'
import { expressVersions } from '@x/test-kit'
import { needs, ok } from '../../test/steps'

const table = (router) =>
  listRoutes(router).map(({ method, path, requirements, access }) =>
    [method, path, requirements.flatMap(({ names }) => names).join('+') || access].join(' '),
  )

describe.each(expressVersions)('on %s', (_name, express) => {
  const leaf = () => express.Router().get('/', ok)

  test('paths are full, through plain routers', () => {
    const posts = express.Router().get('/', ok).delete('/:id', needs('delete'), ok)
    const api = express.Router().use('/orgs/:org/posts/', posts).use(['/v1.0', '/from-:a/:b'], leaf())
    expect(
      table(express().get('/', open(), ok).use('/api', api).use(/^\/re/, leaf()).all(['/a', /b$/], ok)),
    ).toEqual([
      'GET / open',
      'GET /api/orgs/:org/posts unguarded',
      'DELETE /api/orgs/:org/posts/:id delete',
      'GET /api/v1.0 unguarded',
      'GET /api/from-:a/:b unguarded',
      'GET /(^\\/re) unguarded',
      'ALL /a unguarded',
      'ALL /(b$) unguarded',
    ])
  })

  test('a guard counts only where it runs before the handler', () => {
    const app = express().get('/early', ok).use('/api/admin', needs('admin'))
    app.use('/api', express.Router().get('/admin/a', needs('own'), ok).get('/administrators', ok))
    app.get('/late', ok, needs('late')).route('/r').get(ok).all(needs('rest')).post(ok)
    expect(table(app)).toEqual([
      'GET /early unguarded',
      'GET /api/admin/a admin+own',
      'GET /api/administrators unguarded',
      'GET /late unguarded',
      'GET /r unguarded',
      'POST /r rest',
    ])
  })

  test('wrappers show their guards and prefixes, on their own routes alone', () => {
    const router = express.Router()
    groupPrefix(
      withErrorHandler(withMiddleware(router, needs('a')), () => {}),
      '/p',
    )((group) => {
      group.use(needs('b')).get('/x', ok).use('/sub', leaf()).use('/app', express().get('/y', ok))
    })
    expect(table(router.get('/p/out', ok))).toEqual([
      'GET /p/x b+a',
      'GET /p/sub b+a',
      'GET /p/app/y b+a',
      'GET /p/out unguarded',
    ])
  })

  test('what it cannot see into is one entry, and a router inside itself ends', () => {
    const loop = leaf()
    const app = express().use('/blog', express()).use('/files', needs('files'), express.static(__dirname))
    expect(table(app.use(loop.use('/again', loop)))).toEqual([
      'USE /blog unguarded',
      'USE /files files',
      'GET / unguarded',
      'GET /again unguarded',
    ])
    expect(listRoutes(express())).toEqual([])
  })
})
