import { Refusal } from '@x/core'
import { permissions, Permissions, permissionsMw, PermissionsMw } from '@x/guard'
import { expressVersions, serve } from '@x/test-kit'

const message = "You don't have the permission to perform this action"

describe.each(expressVersions)('permissionsMw on %s', (_name, express) => {
  async function through(middleware) {
    const app = express().get('/:id', middleware, (_req, res) => res.json('in'))
    app.use((error, _req, res, _next) =>
      res.status(error.statusCode ?? 500).json({ name: error.name, message: error.message }),
    )
    const { status, body } = await (await serve(app)).get('/7')
    return [status, body]
  }

  test('true admits: given, returned or promised', async () => {
    for (const permission of [
      true,
      Promise.resolve(true),
      (req) => req.params.id === '7',
      async () => true,
    ]) {
      expect(await through(permissionsMw(permission))).toEqual([200, 'in'])
    }
  })

  test('false refuses, whatever the default', async () => {
    for (const permission of [false, async () => false]) {
      expect(await through(permissionsMw(permission, { defaultBehaviour: 'access' }))).toEqual([
        401,
        { message, status: 'fail' },
      ])
    }
  })

  test('anything else follows defaultBehaviour', async () => {
    for (const permission of [undefined, 1, () => undefined, () => 'yes']) {
      expect((await through(permissionsMw(permission)))[0]).toBe(401)
      expect((await through(permissionsMw(permission, { defaultBehaviour: 'access' })))[0]).toBe(200)
    }
  })

  test('options may be a function of the request, and resBody cannot replace the status', async () => {
    const options = async (req) => ({ denyMsg: [req.params.id], denyStatusCode: 403 })
    expect(await through(permissionsMw(false, options))).toEqual([403, { message: ['7'], status: 'fail' }])
    const resBody = { message: 'Mine', status: 'ok', hint: 1 }
    expect(await through(permissionsMw(false, { resBody }))).toEqual([401, { ...resBody, status: 'fail' }])
  })

  test('handlePermissionErr: false passes the error on, with an object still an object', async () => {
    const options = { handlePermissionErr: false, denyMsg: { why: 'no' } }
    expect(await through(permissionsMw(false, options))).toEqual([
      401,
      { name: 'permissionsDenyError', message: { why: 'no' } },
    ])
  })

  test('a predicate that throws is an error, even when the default is access', async () => {
    const failing = async () => Promise.reject(new Error('down'))
    expect(await through(permissionsMw(failing, { defaultBehaviour: 'access' }))).toEqual([
      500,
      { name: 'Error', message: 'down' },
    ])
  })

  test('a misspelt defaultBehaviour never admits', async () => {
    expect(() => permissionsMw(undefined, { defaultBehaviour: 'Deny' })).toThrow(
      '"defaultBehaviour" must be one of',
    )
    expect((await through(permissionsMw(undefined, () => ({ defaultBehaviour: 'Deny' }))))[0]).toBe(500)
  })

  test('PermissionsMw sets defaults, and a call overrides them', async () => {
    const { method } = new PermissionsMw({ denyMsg: 'Nein', denyStatusCode: 403, notFoundMsg: 'unused' })
    expect(await through(method(false, { denyStatusCode: 404, denyMsg: undefined }))).toEqual([
      404,
      { message: 'Nein', status: 'fail' },
    ])
  })
})

test('permissions resolves to true, and calls its predicate with nothing', async () => {
  const predicate = jest.fn(async () => true)
  expect([await permissions(true), await permissions(predicate)]).toEqual([true, true])
  expect(predicate.mock.calls).toEqual([[]])
  expect(await permissions(undefined, { defaultBehaviour: 'access' })).toBe(true)
})

test('permissions rejects with a permissionsDenyError', async () => {
  const error = {
    name: 'permissionsDenyError',
    statusCode: 401,
    status: 401,
    message,
    stack: expect.any(String),
  }
  for (const permission of [false, undefined, () => 1])
    await expect(permissions(permission)).rejects.toMatchObject(error)
  await expect(permissions(undefined, () => ({ defaultBehaviour: 'access' }))).rejects.toMatchObject(error)
  await expect(permissions(undefined, { defaultBehaviour: 'Deny' })).rejects.toMatchObject({
    code: 'INVALID_OPTION',
  })
})

test('Permissions sets defaults', async () => {
  const { method } = new Permissions({ denyMsg: 'Nie', notFoundMsg: 'unused' })
  await expect(method(false, { denyStatusCode: 403 })).rejects.toMatchObject({
    message: 'Nie',
    statusCode: 403,
  })
})

test('a Refusal refuses, whatever the default behaviour', async () => {
  await expect(permissions(new Refusal(), { defaultBehaviour: 'access' })).rejects.toThrow(message)
})
