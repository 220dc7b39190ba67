import { isGuard, Refusal } from '@x/core'
import { sendDocMw, SendDocMw, sendRes, sendResMw, setDoc, SetDoc, setDocMw, SetDocMw } from '@x/setdoc'
import { expressVersions, typeErrors } from '@x/test-kit'
import { NOT_FOUND, serveSteps } from '../test/apps'

const finds = (result) => async () => result
const post = { id: 1, ownerId: 'ann' }

describe.each(expressVersions)('on %s', (_name, express) => {
  async function answer(...steps) {
    const { status, body } = await (await serveSteps(express, ...steps)).get('/7')
    return [status, body]
  }

  test('setDocMw puts one record on mainDoc, and a list on mainDocs', async () => {
    expect(await answer(setDocMw(async (req) => ({ id: req.params.id })))).toEqual([
      200,
      { mainDoc: { id: '7' } },
    ])
    expect(await answer(setDocMw(finds([])))).toEqual([200, { mainDocs: [] }])
  })

  test.each([
    [post, { ifSinglePropName: 'mine' }],
    [[post], { ifMultiPropName: 'mine' }],
    [[post], { propName: 'mine', ifMultiPropName: 'other' }],
    [post, async () => ({ propName: 'mine' })],
  ])('%j goes where %j says', async (mine, options) => {
    expect(await answer(setDocMw(finds(mine), options))).toEqual([200, { mine }])
  })

  test('sendDocMw answers in the envelope', async () => {
    expect(await answer(sendDocMw(finds(post)))).toEqual([200, { data: post, status: 'success' }])
    expect(await answer(sendDocMw(finds([]), { statusCode: 206 }))).toEqual([
      206,
      { data: [], results: 0, status: 'success' },
    ])
  })

  test.each([0, false, ''])('%j is found', async (data) => {
    expect(await answer(sendDocMw(finds(data)))).toEqual([200, { data, status: 'success' }])
  })

  describe.each(Object.entries({ setDocMw, sendDocMw }))('%s', (_title, middleware) => {
    test('answers null and undefined as not found, in words of your own if you like', async () => {
      expect(await answer(middleware(finds(null)))).toEqual([404, NOT_FOUND])
      const options = (req) => ({ notFoundMsg: { id: req.params.id }, notFoundStatusCode: 410 })
      expect(await answer(middleware(finds(undefined), options))).toEqual([
        410,
        { message: { id: '7' }, status: 'fail' },
      ])
    })

    test.each(['handleNotFoundError', 'handleNotFoundErr'])('%s: false passes the error on', async (name) => {
      const error = { name: 'setDocNotFoundError', message: NOT_FOUND.message }
      expect(await answer(middleware(finds(null), { [name]: false }))).toEqual([404, error])
    })

    test('an error anywhere stays an error', async () => {
      const fail = async () => Promise.reject(new Error('down'))
      const hooks = ['pre', 'post', 'authorize'].map((hook) => middleware(finds(post), { [hook]: fail }))
      for (const step of [middleware(fail), middleware(finds(post), fail), ...hooks]) {
        expect(await answer(step)).toEqual([500, { name: 'Error', message: 'down' }])
      }
    })

    test('authorize admits only with true, and sees the record before post does', async () => {
      const authorize = jest.fn(async (doc, req) => doc === post && req.params.id === '7')
      expect((await answer(middleware(finds(post), { authorize, post: () => 'other' })))[0]).toBe(200)
      for (const options of [{ authorize: () => 1 }, () => ({ authorize: () => false })]) {
        expect(await answer(middleware(finds(post), options))).toEqual([
          403,
          { message: 'You may not do this', status: 'fail' },
        ])
      }
      expect(
        (await answer(middleware(finds(post), { authorize: () => new Refusal({ status: 402 }) })))[0],
      ).toBe(402)
    })

    test('forbiddenAsNotFound leaves no difference from a missing record', async () => {
      const options = {
        authorize: () => new Refusal({ headers: { 'x-why': 'no' } }),
        forbiddenAsNotFound: true,
      }
      const api = await serveSteps(
        express,
        middleware(async (req) => (req.params.id === '1' ? post : null), options),
      )
      const seen = async (path) => {
        const { status, text, headers } = await api.get(path)
        return { status, text, ...headers, date: 0 }
      }
      expect(await seen('/1')).toEqual(await seen('/2'))
    })
  })

  test('notFoundErr: false lets null through', async () => {
    const options = { notFoundErr: false, post: (doc) => doc.id }
    expect(await answer(setDocMw(finds(null), options))).toEqual([200, { mainDoc: null }])
    expect(await answer(sendDocMw(finds(undefined), options))).toEqual([
      200,
      { data: null, status: 'success' },
    ])
  })

  test('post may replace the result, and pre the query', async () => {
    const channel = finds({ subscribers: [1, 2] })
    expect(await answer(setDocMw(channel, () => ({ post: (doc) => doc.subscribers })))).toEqual([
      200,
      { mainDocs: [1, 2] },
    ])
    expect(await answer(setDocMw(finds(post), { pre: async () => {}, post: async () => {} }))).toEqual([
      200,
      { mainDoc: post },
    ])
    expect(await answer(setDocMw(finds(post), { pre: () => null }))).toEqual([200, { mainDoc: post }])
    expect(await answer(setDocMw(finds(post), { pre: finds(2) }))).toEqual([200, { mainDoc: 2 }])
    expect(await answer(setDocMw(finds(post), { pre: finds(null) }))).toEqual([404, NOT_FOUND])
  })

  test('callNext decides whether the next step runs', async () => {
    const after = jest.fn((_req, _res, next) => next())
    await answer(sendDocMw(finds(post)), after)
    const answerLater = (req) => (setImmediate(() => req.res.json('later')), post)
    expect(await answer(setDocMw(answerLater, { callNext: false }), after)).toEqual([200, 'later'])
    expect(after).not.toHaveBeenCalled()
    await answer(sendDocMw(finds(post), { callNext: true }), after)
    expect(after).toHaveBeenCalledTimes(1)
  })

  test.each(['resBody', 'response'])('%s makes the body, and may be async', async (name) => {
    const options = { [name]: async (docs) => ({ $$data: docs, page: 1 }) }
    expect(await answer(sendDocMw(finds([1]), options))).toEqual([
      200,
      { data: [1], results: 1, page: 1, status: 'success' },
    ])
  })

  test('the sendRes options shape the answer, and the 404 too', async () => {
    const options = {
      sendRes: {
        statusFieldName: 'ok',
        statusFieldValue: (code) => code < 400,
        resultsFieldName: 'n',
        tidy: true,
      },
    }
    expect(JSON.stringify(await answer(sendDocMw(finds([1]), options)))).toBe(
      '[200,{"ok":true,"n":1,"data":[1]}]',
    )
    expect(await answer(sendDocMw(finds(null), options))).toEqual([
      404,
      { message: NOT_FOUND.message, ok: false },
    ])
    const bare = { sendRes: { statusField: false, magicalOperators: false } }
    expect(await answer(sendDocMw(finds([1]), bare))).toEqual([200, { data: [1] }])
  })

  test('sendRes leaves its argument alone, and sendResMw passes a failure on', async () => {
    const body = Object.freeze({ $$data: 0 })
    expect(await answer((_req, res) => sendRes(503, res, body))).toEqual([503, { data: 0, status: 'error' }])
    expect(await answer(sendResMw(201, (req) => req.params))).toEqual([201, { id: '7', status: 'success' }])
    expect(await answer(sendResMw(200, () => Promise.reject(new Error('down'))))).toEqual([
      500,
      { name: 'Error', message: 'down' },
    ])
  })

  test('the classes set defaults', async () => {
    expect(await answer(new SetDocMw({ propName: 'mine' }).method(finds(1)))).toEqual([200, { mine: 1 }])
    const { method } = new SendDocMw({ notFoundMsg: 'Gone', handleNotFoundError: false })
    expect(await answer(method(finds(null), { handleNotFoundErr: true }))).toEqual([
      404,
      { message: 'Gone', status: 'fail' },
    ])
  })

  test('any thenable is asked again for each request', async () => {
    let runs = 0
    const step = setDocMw({ then: (resolve) => resolve(++runs) })
    expect([await answer(step), await answer(step)]).toEqual([
      [200, { mainDoc: 1 }],
      [200, { mainDoc: 2 }],
    ])
  })
})

test('setDoc resolves to the record, or rejects with a setDocNotFoundError', async () => {
  const query = jest.fn(finds(post))
  expect([
    await setDoc(query),
    await setDoc(Promise.resolve(0)),
    await setDoc(finds(null), { notFoundErr: false }),
  ]).toEqual([post, 0, null])
  expect(query.mock.calls).toEqual([[]])
  const error = {
    name: 'setDocNotFoundError',
    statusCode: 404,
    message: NOT_FOUND.message,
    stack: expect.any(String),
  }
  await expect(setDoc(finds(null))).rejects.toMatchObject(error)
  await expect(
    new SetDoc({ notFoundMsg: ['a'] }).method(finds(null), { notFoundStatusCode: 410 }),
  ).rejects.toMatchObject({ message: ['a'], statusCode: 410 })
  await expect(setDoc(query, { authorize: () => false })).rejects.toMatchObject({ status: 403 })
})

test('it is a guard only when authorize is known beforehand', () => {
  const authorize = () => true
  const steps = [{}, { authorize }, () => ({ authorize })].map((options) => setDocMw(finds(post), options))
  expect(steps.map(isGuard)).toEqual([false, true, false])
  expect([steps[1].responds, sendDocMw(finds(post), { authorize }).responds]).toEqual([false, true])
})

test('a mistake throws when the middleware is made', () => {
  expect(() => setDocMw(Promise.resolve(post))).toThrow('can run only once')
  expect(() => setDocMw(post)).toThrow('the query must be a function')
  expect(() => setDocMw(finds(post), { authorise: () => true })).toThrow('unknown option "authorise"')
  expect(() => setDocMw(finds(post), { authorize: undefined })).toThrow('"authorize" is undefined')
  expect(() => setDocMw(finds(post), { authorize: () => true, notFoundErr: false })).toThrow('cannot go with')
  expect(() => sendDocMw(finds(post), { sendRes: { tidy: 1 } })).toThrow('option "tidy"')
})

test('the record keeps its type', () => {
  const code = `
    import type { Guard } from '@x/core'
    import { sendDocMw, setDoc, setDocMw } from '@x/setdoc'
    import express from 'express'
    declare function find(id: string): Promise<{ title: string } | null>
    const own: Guard = setDocMw((req) => find(req.params.id), { authorize: (post, req) => post.title === req.path })
    express().get('/:id', own, setDocMw(find('a'), (req) => ({ propName: req.path })), sendDocMw((req) => find(req.params.id), { post: (post) => post.title }))
    // @ts-expect-error
    setDocMw(() => find('a'), { authorize: (post) => post.titel === '' })
    async function main() {
      const title: string = (await setDoc(find('a'))).title
      const length: number = await setDoc(() => find('a'), { post: (post) => post.title.length })
      // @ts-expect-error
      ;(await setDoc(find('a'), { notFoundErr: false })).title
    }`
  expect(typeErrors(__dirname, code)).toEqual([])
})

test('a forgotten await is an error, and not an empty answer', () => {
  for (const body of [Promise.resolve({}), { $$data: Promise.resolve([]) }])
    expect(() => sendRes(200, undefined, body)).toThrow('a promise')
})

test('what answers requests says so, for routers to see', () => {
  const steps = [
    sendDocMw(finds(post)),
    sendResMw(200),
    setDocMw(finds(post)),
    setDocMw(finds(post), () => ({})),
  ]
  expect(steps.map(({ responds }) => responds)).toEqual([true, true, false, false])
})

test.each(expressVersions)(
  'on %s, a predicate in the place of the options sends nothing',
  async (_name, express) => {
    const api = await serveSteps(
      express,
      sendDocMw(finds(post), (doc) => doc.published),
    )
    expect((await api.get('/1').expect(500)).body.message).toContain('options function')
  },
)

test('a guard is not taken for an authorize function', () => {
  const guard = setDocMw(finds(post), { authorize: () => true })
  expect(() => setDocMw(finds(post), { authorize: guard })).toThrow('but got a guard')
})
