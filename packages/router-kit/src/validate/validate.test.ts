import { validate, withMiddleware } from '@x/router-kit'
import { expressVersions, serve, typeErrors } from '@x/test-kit'
import { z } from 'zod'

const schemas = {
  params: z.object({ id: z.coerce.number().int() }),
  query: z.object({ limit: z.coerce.number().default(20) }),
  body: z.strictObject({ title: z.string().trim(), tags: z.array(z.string()).optional() }),
}

describe.each(expressVersions)('on %s', (_name, express) => {
  function using(given) {
    const app = express().use(express.json())
    app.post('/:org/:id', validate(given), ({ params, query, body }, res) =>
      res.json({ params, query, body }),
    )
    return serve(app.use((error, _req, res, _next) => res.status(500).json(error.message)))
  }

  test('each part becomes what its schema makes, and other parameters stay', async () => {
    const expected = { params: { org: 'acme', id: 7 }, query: { limit: 20 }, body: { title: 'T' } }
    const api = await using(schemas)
    await api.post('/acme/7?extra=1').send({ title: ' T ' }).expect(200, expected)
  })

  test('the 400 lists each bad field', async () => {
    const { body } = await (
      await using(schemas)
    )
      .post('/acme/x?limit=x')
      .send({ tags: [1], a: 1, b: 1 })
      .expect(400)
      .expect('content-type', /problem\+json/)
    expect(body).toMatchObject({ code: 'INVALID_REQUEST', detail: 'The request has 6 errors' })
    expect(body.errors.map((error) => `${error.in}.${error.path}`)).toEqual([
      'params.id',
      'query.limit',
      'body.title',
      'body.tags.0',
      'body.a',
      'body.b',
    ])
    expect(body.errors[2].message).toContain('expected string')
  })

  test('it lists at most 100', async () => {
    const { body } = await (
      await using(schemas)
    )
      .post('/acme/1')
      .send({ title: 'T', tags: Array(500).fill(1) })
    expect([body.errors.length, body.detail]).toEqual([
      100,
      'The request has 500 errors, of which the first 100 are listed',
    ])
  })

  test('no body is an empty one', async () => {
    expect((await (await using(schemas)).post('/acme/1')).body.errors).toMatchObject([
      { in: 'body', path: 'title' },
    ])
    await (await using({ body: schemas.body.partial() })).post('/acme/1').expect(200)
  })

  test('a body that no parser has read is not an empty one', async () => {
    const api = await using({ body: schemas.body.partial() })
    const { body } = await api.post('/acme/1').type('form').send({ admin: true }).expect(400)
    expect(body.errors).toMatchObject([{ in: 'body', message: expect.stringContaining('content type') }])
  })

  test("each route of a wrapper gets the parameters that the wrapper's schema made", async () => {
    const app = express()
    const outer = withMiddleware(app, validate({ params: z.object({ id: z.coerce.bigint() }) }))
    withMiddleware(outer, validate({ params: z.object({ id: z.bigint().transform((id) => id + 1n) }) }))
      .all('/:id', (_req, _res, next) => next())
      .get('/:id', (req, res) => res.json([typeof req.params.id, String(req.params.id)]))
    const api = await serve(app)
    await api.get('/1').expect(200, ['bigint', '2'])
  })

  test('an async check may refuse, and its failure is an error', async () => {
    const checking = (check) => using({ query: z.object({}).refine(check) })
    const refusing = await checking(async () => false)
    await refusing.post('/acme/1').expect(400)
    const failing = await checking(async () => Promise.reject(new Error('down')))
    await failing.post('/acme/1').expect(500, '"down"')
  })
})

test('a missing or misspelt schema throws at once', () => {
  expect(() => validate({})).toThrow('needs a schema')
  expect(() => validate({ body: undefined })).toThrow('option "body" must be a zod schema')
  expect(() => validate({ bodi: schemas.body })).toThrow('unknown option "bodi"')
})

test('the handler gets the types of the schemas', () => {
  const code = `
    import { jwtAuth, open, secureRouter, validate, withMiddleware } from '@x/router-kit'
    import { z } from 'zod'
    const signedIn = jwtAuth({ key: 'k', algorithms: ['HS256'] })
    const body = z.object({ title: z.string() })
    const query = z.object({ limit: z.coerce.number().default(20) })
    const router = withMiddleware(secureRouter(), [signedIn, (req, res, next) => next(req.path)])
    router.post('/:org', signedIn, validate({ body, query }), open(), (req, res) => {
      const typed: [string, number, string] = [req.body.title, req.query.limit, req.params.org]
      // @ts-expect-error
      req.body.titel
      res.json(typed)
    })
    router.get('/:id', validate({ params: z.object({ id: z.coerce.number() }) }), (req) => req.params.id.toFixed())`
  expect(typeErrors(__dirname, code)).toEqual([])
})
