import { createGuard } from '@x/core'
import { describeRoute, open, validate } from '@x/router-kit'
import { openApi } from '@x/router-kit/openapi'
import { expressVersions, openApiErrors } from '@x/test-kit'
import { z } from 'zod'
import { needs, ok } from '../../test/steps'

const info = { title: 'Blog', version: '1' }
const post = z
  .object({ title: z.string(), at: z.date(), draft: z.boolean().default(true) })
  .meta({ id: 'Post' })
const comment = z.object({
  get replies() {
    return z.array(comment)
  },
})
const either = createGuard({
  name: 'either',
  requirement: {
    kind: 'anyOf',
    description: 'Either',
    match: 'any',
    of: [needs('a').requirement, needs('b').requirement],
  },
  decide: () => true,
})

describe.each(expressVersions)('on %s', (name, express) => {
  const posts = express
    .Router()
    .use(describeRoute({ tags: ['Posts'], responses: { 503: 'Down' } }), needs('posts:*'))
  posts.put(
    '/:id',
    describeRoute({
      summary: 'Replace a post',
      responses: { 200: z.object({ data: post }), 409: 'Edited meanwhile' },
    }),
    validate({
      params: z.object({ id: z.uuid() }),
      query: z.object({ notify: z.enum(['yes', 'no']).default('no'), reason: z.string().describe('Why') }),
      body: post,
    }),
    either,
    ok,
  )
  const app = express().get('/health', open(), ok).use('/orgs/:org/posts', posts)
  app.post('/comments', validate({ body: comment }), ok).get('/secret', describeRoute({ hidden: true }), ok)
  app
    .get(name === 'Express 4' ? ['/a/:b?', '/f/*'] : ['/a{/:b}', '/f/*wildcard'], ok)
    .get(/x$/, ok)
    .purge('/cache', ok)
  const document = openApi(app, { info })
  const put = document.paths['/orgs/{org}/posts/{id}'].put

  test('the document passes a validator', () => {
    expect(openApiErrors(document)).toEqual([])
    expect(openApiErrors({ ...document, info: {} })).not.toEqual([])
  })

  test('paths become templates, and what cannot is named', () => {
    expect(Object.keys(document.paths)).toEqual([
      '/health',
      '/orgs/{org}/posts/{id}',
      '/comments',
      '/a',
      '/a/{b}',
      '/f/{wildcard}',
    ])
    expect(document['x-omitted-routes']).toEqual(['GET /(x$)', 'PURGE /cache'])
  })

  test('ids are unique, paths of one shape are one, and a plain expression is no path', () => {
    const app = express()
      .use(describeRoute({ operationId: 'post' }))
      .get('/a/:id', ok)
      .get(/re/, ok)
    app.put('/a/:key', validate({ params: z.object({ key: z.uuid() }) }), ok)
    const { paths } = openApi(app, { info })
    expect(Object.keys(paths)).toEqual(['/a/{id}'])
    expect(paths['/a/{id}']).toMatchObject({
      get: { operationId: 'post' },
      put: { operationId: 'post2', parameters: [{ name: 'id', schema: { format: 'uuid' } }] },
    })
  })

  test('an operation says what it requires', () => {
    expect(put).toMatchObject({
      summary: 'Replace a post',
      tags: ['Posts'],
      description: 'Requires:\n\n- The permission posts:\\*\n- Either',
      security: [{ bearer: [] }],
      'x-permissions': ['posts:*', 'a', 'b'],
      'x-requirements': [{ kind: 'permission' }, { kind: 'anyOf' }],
    })
    expect(document.paths['/health'].get).toMatchObject({
      security: [],
      responses: { 200: { description: 'OK' } },
    })
  })

  test('an operation has its parameters, body and responses', () => {
    expect(put.parameters).toMatchObject([
      { name: 'org', in: 'path', required: true, schema: { type: 'string' } },
      { name: 'id', in: 'path', schema: { format: 'uuid' } },
      { name: 'notify', in: 'query', required: false },
      { name: 'reason', in: 'query', required: true, description: 'Why' },
    ])
    expect(Object.keys(put.responses)).toEqual(['200', '400', '401', '403', '409', '503'])
    const resolve = (schema) => document.components.schemas[schema.$ref?.split('/').at(-1)] ?? schema
    const json = ({ content }) => resolve(content['application/json'].schema)
    expect(json(put.requestBody)).toMatchObject({
      required: ['title', 'at'],
      properties: { at: { format: 'date-time' } },
    })
    expect(resolve(json(put.responses[200]).properties.data).required).toEqual(['title', 'at', 'draft'])
    expect(
      resolve(json(document.paths['/comments'].post.requestBody).properties.replies.items).required,
    ).toEqual(['replies'])
  })
})
