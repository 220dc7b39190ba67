import * as dmv from '@x/can/dmv'
import * as auth from '@x/can/dmv/express'
import { mongoosePlugin } from '@x/can/dmv/mongoose'
import { describeOnMongo, mongooseVersions } from '@x/test-databases/mongoose'
import { expressVersions, serve } from '@x/test-kit'
import { defineNewspaper } from '../../test/newspaper'

const userWith = (fields) => ({ ...dmv.canMixin, ...fields })
const entry = (verb) => [{ verb, noun: 'article' }]
const verbsOf = (user) => [...dmv.getNoun('article').verbs].filter((verb) => user.can(verb, 'article'))

beforeEach(() => {
  dmv.reset()
  defineNewspaper(dmv)
})

test('roles have their verbs at once', () => {
  expect(verbsOf(userWith({ roles: ['author'] }))).toEqual(['create', 'update'])
  expect(verbsOf(userWith({ roles: ['author', 'moderator'] }))).toEqual([
    'create',
    'read',
    'update',
    'approve',
  ])
  expect(verbsOf(userWith({ roles: ['admin'] }))).toHaveLength(5)
})

test('noun and role get or create, and hand the entity to their callback twice', () => {
  const setup = jest.fn()
  const article = dmv.noun('article', setup)
  expect([setup.mock.calls, setup.mock.contexts, dmv.getAllNouns()]).toEqual([
    [[article]],
    [article],
    [article],
  ])
  expect(dmv.role('admin')).toBe(dmv.getRole('admin'))
  dmv.reset()
  expect([dmv.getNoun('article'), dmv.getRole('admin')]).toEqual([undefined, undefined])
})

test('grants add up, a star is the verbs of that moment, and unknown verbs and roles give nothing', () => {
  const article = dmv.noun('article')
  article.authorize('author', ['read', 'burn'])
  article.verb('burn')
  dmv.role('author').authorize('delete', 'article')
  article.authorize('ghost', '*')
  article.removeVerb('create')
  expect([...article.permissions.author]).toEqual(['update', 'read', 'delete'])
  expect([
    article.hasVerb('create'),
    article.checkAuthorization('admin', 'burn'),
    dmv.role('admin').can('read', 'article'),
  ]).toEqual([false, false, true])
  expect(verbsOf(userWith({ roles: ['ghost'] }))).toEqual([])
  expect(() => dmv.role('admin').authorize(['read'], 'nothing')).toThrow('cannot authorize nothing')
})

test('a role named constructor, and a user without roles, are ordinary', () => {
  dmv.role('constructor')
  expect([verbsOf(userWith({ roles: ['constructor'] })), verbsOf(userWith({}))]).toEqual([[], []])
  expect(userWith({ roles: 'administrator' }).hasRole('admin')).toBe(false)
})

test('hasRole needs all of a list', () => {
  const user = userWith({ roles: ['a', 'b'] })
  expect(['a', ['a', 'b'], ['a', 'c'], []].map((roles) => user.hasRole(roles))).toEqual([
    true,
    true,
    false,
    true,
  ])
})

const SPELLINGS = [
  ['permissionWhitelist', 'permissionBlacklist'],
  ['permissionsWhitelist', 'permissionsBlacklist'],
  ['permissionWhiteList', 'permissionBlackList'],
]
const listed = (white, black) => ({
  roles: ['author'],
  [white]: [...entry('read'), ...entry('create')],
  [black]: [...entry('create'), ...entry('update')],
})

test.each(SPELLINGS)('%s beats %s, which beats the roles', (white, black) => {
  expect(verbsOf(userWith(listed(white, black)))).toEqual(['create', 'read'])
})

describeOnMongo.each(mongooseVersions)('the plugin on $name', ({ mongoose, connect }) => {
  let User
  beforeEach(
    async () =>
      void (User = (await connect()).model(
        'User',
        new mongoose.Schema({ name: String }).plugin(mongoosePlugin),
      )),
  )

  test.each(SPELLINGS)('stores %s and %s in the plural, and obeys them', async (white, black) => {
    await User.create(listed(white, black))
    expect(Object.keys(await User.findOne().lean())).toEqual(
      expect.arrayContaining(['roles', ...SPELLINGS[1]]),
    )
    const user = await User.findOne()
    expect([verbsOf(user), user.hasRole('author')]).toEqual([['create', 'read'], true])
  })

  test.each(SPELLINGS)('obeys %s and %s that something else stored', async (white, black) => {
    await User.collection.insertOne(listed(white, black))
    expect(verbsOf(await User.findOne())).toEqual(['create', 'read'])
  })

  test('a user who was loaded without the blacklist gets nothing from roles', async () => {
    await User.create({ roles: ['author'], permissionsBlacklist: entry('create') })
    expect(verbsOf(await User.findOne().select('roles'))).toEqual([])
  })
})

describe.each(expressVersions)('the middleware on %s', (_name, express) => {
  afterEach(() => auth.user((req) => req.user))
  async function outcome(guard, user) {
    const app = express().use((req, _res, next) => ((req.user = user), next()))
    app.get('/', guard, (_req, res) => res.json('ok'))
    app.use(({ status, message }, _req, res, _next) => res.json([status, message]))
    return (await (await serve(app)).get('/')).body
  }
  const author = userWith({ roles: ['author'] })
  const REFUSED = [403, 'not authorized']

  test('admits, or passes on an error with 403 or 401', async () => {
    const permits = dmv.expressMiddleware.permitsFactory('article')
    expect([
      await outcome(permits('create'), author),
      await outcome(auth.permits('delete', 'article'), author),
    ]).toEqual(['ok', REFUSED])
    expect([
      await outcome(auth.hasRole('author'), author),
      await outcome(auth.hasRole('admin'), author),
    ]).toEqual(['ok', REFUSED])
    expect(await outcome(permits('create'), undefined)).toEqual([401, 'not authenticated'])
    expect(await outcome(permits('create'), { roles: ['author'] })).toBe('ok')
  })

  test('awaits an async can', async () => {
    expect(await outcome(auth.permits('read', 'article'), { can: async () => false })).toEqual(REFUSED)
    expect(await outcome(auth.permits('read', 'article'), { can: async () => true })).toBe('ok')
  })

  test('takes the user from elsewhere', async () => {
    const guard = auth.permits('create', 'article')
    auth.user((req, res) => req.res === res && author)
    expect(await outcome(guard, undefined)).toBe('ok')
  })
})
