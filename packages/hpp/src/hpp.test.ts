import { isGuard } from '@x/core'
import { hpp } from '@x/hpp'
import { echo, echoApp, nested, setups } from '../test/echo'

describe.each(setups)('on $version with the $parser parser', (setup) => {
  const { express, parser } = setup
  const using = (options) => echoApp(setup, (app) => app.use(hpp(options)))
  const seen = async (options, url) => (await (await using(options)).get(url).expect(200)).body
  const posted = async (options, type, body) => (await using(options)).post('/').type(type).send(body)
  const either = (simple, extended) => (parser === 'simple' ? simple : extended)

  test('the last value stays, however often it is read, also in a sub-app', async () => {
    const twice = (req, res) => res.json([req.query.a, req.query.a])
    const api = await echoApp(setup, (app) => {
      app.use(hpp()).get('/', twice)
      app.use('/sub', express().set('query parser', 'extended').get('/', twice))
    })
    await api.get('/?a=1&a=2').expect(['2', '2'])
    await api.get('/sub?a=1&a=2').expect(['2', '2'])
    await api.get('/sub?a[]=1').expect(either([null, null], ['1', '1']))
  })

  test('a stricter hpp on a route refuses what an earlier one has cleaned', async () => {
    const api = await echoApp(setup, (app) =>
      app.use(hpp()).all('/strict', hpp({ refuse: true, whitelist: ['tags'] })),
    )
    expect((await api.get('/strict?a=1&a=2').expect(400)).body.code).toBe('REPEATED_PARAMETER')
    const polluted = api.post('/strict').type('json').send('{"__proto__":{"a":1}}')
    expect((await polluted.expect(400)).body.code).toBe('FORBIDDEN_PARAMETER')
    await api.get('/strict?tags=1&tags=2').expect(200)
    await api.get('/?a=1&a=2').expect(200)
  })

  test('no list is given back into what a validator has made', async () => {
    const validated = (req, _res, next) => next(void (req.query = { ...req.query }))
    const api = await echoApp(setup, (app) =>
      app.use(hpp(), validated, hpp(), hpp({ whitelist: ['a'], refuse: true })),
    )
    expect((await api.get('/?a=unchecked&a=ok')).body.query).toEqual({ a: 'ok' })
  })

  test('what was set aside is in queryPolluted, and "keep" can take the first', async () => {
    expect(await seen({ keep: 'first' }, '/?a=1&a=2&b=3')).toMatchObject({
      query: { a: '1', b: '3' },
      queryPolluted: { a: ['1', '2'] },
    })
    expect((await seen({}, '/?b=3')).queryPolluted).toEqual({})
  })

  test('a key repeated 25 times is one value, or an array if whitelisted', async () => {
    const values = Array.from({ length: 25 }, (_, index) => `v${index}`)
    const pairs = values.map((value) => `a=${value}`).join('&')
    expect((await seen({}, `/?${pairs}`)).query).toEqual({ a: 'v24' })
    expect((await seen({ whitelist: 'a' }, `/?${pairs}`)).query).toEqual({ a: values })
    expect((await posted({}, 'form', pairs)).body.body).toEqual({ a: 'v24' })
  })

  test('a parser that gives a long list as an object makes no difference', async () => {
    const api = await echoApp(setup, (app) => {
      app.set('query parser', () => ({ a: { ...['x', 'y'] }, b: { ...['x', 'y'] }, ids: { 7: 'x' } }))
      app.use(
        (req, _res, next) => {
          if (Object.hasOwn(req, 'query')) req.query = app.get('query parser fn')()
          next()
        },
        hpp({ whitelist: 'b' }),
      )
    })
    expect((await api.get('/?any')).body.query).toEqual({ a: 'y', b: ['x', 'y'], ids: { 7: 'x' } })
  })

  test('a route that whitelists a parameter gets its list back, and no other route does', async () => {
    const api = await echoApp(setup, (app) => {
      app.use(hpp({ whitelist: 'tags' })).all('/search', hpp({ whitelist: ['filters'], keep: 'first' }), echo)
    })
    const pairs = 'filters=1&filters=2&tags=1&tags=2&id=1&id=2'
    const [both, all] = [['1', '2'], { filters: ['1', '2'], tags: ['1', '2'], id: '2' }]
    const { body } = await api.post(`/search?${pairs}`).send(pairs)
    expect(body).toEqual({ query: all, body: all, queryPolluted: { id: both }, bodyPolluted: { id: both } })
    expect((await api.get(`/other?${pairs}`)).body.query).toEqual({ filters: '2', tags: both, id: '2' })
  })

  test('a value that the application has set is not replaced by the list', async () => {
    const own = (req, _res, next) => ((req.query.owner = 'me'), next())
    const api = await echoApp(setup, (app) => app.use(hpp(), own, hpp({ whitelist: 'owner' })))
    expect((await api.get('/?owner=a&owner=b')).body.query).toEqual({ owner: 'me' })
  })

  test('nested keys are collapsed, and whitelisted by their path', async () => {
    const { query } = await seen({ whitelist: 'f.tags' }, '/?f[id]=1&f[id]=2&f[tags]=1&f[tags]=2')
    expect(query).toEqual(
      either({ 'f[id]': '2', 'f[tags]': ['1', '2'] }, { f: { id: '2', tags: ['1', '2'] } }),
    )
    expect((await seen({ whitelist: 'f' }, '/?fa=1&fa=2')).query).toEqual({ fa: '2' })
  })

  test('a dotted key is untouched', async () => {
    expect((await seen({}, '/?address.city=Oslo')).query).toEqual({ 'address.city': 'Oslo' })
  })

  test.each([
    '{"a":null,"b":[],"c":[1,2],"d":{"0":"x","1":"y"},"e":{"toString":1}}',
    '[1,[2,3],{"a":[4,5]}]',
    '[]',
    '{"constructor":"Lotus","prototype":{"a":1},"word":"__proto__","reconstructor":{"a":1},"$ref":"#"}',
  ])('the JSON %s is untouched', async (json) => {
    expect((await posted({}, 'json', json)).body.body).toEqual(JSON.parse(json))
  })

  test('prototype keys go at any depth, however they are spelt', async () => {
    const json =
      '{"a":[{"__proto__":{"x":1},"b":{"constructor":{"prototype":{"x":1}},"c":1}}],"d.__proto__.x":1}'
    expect((await posted({}, 'json', json)).body.body).toEqual({ a: [{ b: { c: 1 } }] })
    const { query } = await seen({}, '/?__proto__=1&a.__proto__.x=1&constructor[prototype][x]=1&b=1')
    expect(query).toEqual({ b: '1' })
  })

  test('checkQuery, checkBody and checkBodyOnlyForContentType choose what is checked', async () => {
    expect((await seen({ checkQuery: false }, '/?a=1&a=2')).query).toEqual({ a: ['1', '2'] })
    expect((await posted({ checkBody: false }, 'form', 'a=1&a=2')).body.body).toEqual({ a: ['1', '2'] })
    const json = { checkBodyOnlyForContentType: 'application/json' }
    expect((await posted(json, 'form', 'a=1&a=2')).body.body).toEqual({ a: ['1', '2'] })
    expect((await posted(json, 'json', { a: [1, 2], b: { c: [1] } })).body.body).toEqual({
      a: 2,
      b: { c: [1] },
    })
  })

  test('a forbidden term takes its whole field, as a key or as any of its values', async () => {
    const { query } = await seen(
      { forbidden: ['select'], keep: 'first' },
      '/?select=1&e=1&e=select&f=selected',
    )
    expect(query).toEqual({ f: 'selected' })
  })

  test('operator keys go when asked', async () => {
    const options = { removeOperators: true }
    expect((await seen(options, '/?id[$ne]=1&price=$5')).query).toEqual(
      either({ price: '$5' }, { id: {}, price: '$5' }),
    )
    expect((await posted(options, 'json', { a: [{ $gt: 1, b: 1 }], 'c.$where': 1 })).body.body).toEqual({
      a: [{ b: 1 }],
    })
  })

  test('"refuse" answers 400 and names the parameters', async () => {
    const api = await using({ refuse: true, whitelist: 'tags', forbidden: ['<b>'] })
    await api.get('/?tags=1&tags=2').expect(200)
    expect((await api.get('/?a=1&a=2').expect(400)).body).toMatchObject({
      code: 'REPEATED_PARAMETER',
      detail: 'Repeated in the query: a',
    })
    const { body } = await api
      .post('/')
      .send({ a: { '<b>': 1 } })
      .expect(400)
      .expect('content-type', /problem/)
    expect(body).toMatchObject({ code: 'FORBIDDEN_PARAMETER', detail: 'Not allowed in the body: a.<b>' })
    await (await using({ refuse: 'forbidden' })).get('/?a=1&a=2').expect(200)
    await (await using({ refuse: 'repeated' })).get('/?a.__proto__=1').expect(200)
  })

  test('past a limit the answer is 400, and at the limit it is not', async () => {
    expect((await posted({}, 'json', nested(64))).status).toBe(200)
    for (const json of [nested(65), nested(15_000), nested(15_000, '[', ']')]) {
      expect((await posted({}, 'json', json)).body).toMatchObject({ status: 400, code: 'TOO_DEEP' })
    }
    expect((await posted({ maxValues: 3 }, 'json', [1, [2]])).status).toBe(200)
    const { body } = await posted({ maxValues: 3 }, 'json', [1, [2, 3]])
    expect(body).toMatchObject({ code: 'TOO_MANY_VALUES', detail: 'The body has over 3 values' })
    await (await using({ maxValues: 1 })).get('/?a=1&b=2').expect(400)
  })
})

function run(options, req) {
  const next = jest.fn()
  hpp(options)(req, {}, next)
  expect(next.mock.calls).toEqual([[]])
  return req
}

test('a raised depth limit does not overflow the stack', () => {
  const json = nested(200_000).replace('1', '{"__proto__":1,"b":[1,2]}')
  let { query } = run({ maxDepth: 300_000, maxValues: 300_000 }, { query: JSON.parse(json) })
  while (query.a) query = query.a
  expect(Object.entries(query)).toEqual([['b', 2]])
})

test('a body that is text, bytes or an object of some class is left alone', () => {
  for (const body of ['text', Buffer.from('bytes'), new Date(), null])
    expect(run({}, { body }).body).toBe(body)
})

test('it is not a guard, and a wrong option throws at once', () => {
  expect(isGuard(hpp())).toBe(false)
  expect(() => hpp({ whiteList: ['a'] })).toThrow('unknown option "whiteList"')
  expect(() => hpp({ keep: 'middle' })).toThrow(
    'option "keep" must be one of "first", "last", but got "middle"',
  )
})
