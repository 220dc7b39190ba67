import { Permissions } from '@x/can'

const definitions = Object.freeze({
  post: Object.freeze({ edit: (viewer, post) => viewer.id === post.authorId, see: true, hide: 0 }),
  comment: Object.freeze({
    edit: (viewer, comment) => viewer.id === comment.authorId && !comment.blocked,
    create: (viewer) => viewer.id,
    flag: () => {},
  }),
})
const viewer = { id: 1 }
const comment = { authorId: 1 }
let can, set, remove
beforeEach(() => void ({ can, set, remove } = new Permissions(definitions)))

test('a rule is a function of the viewer and the entity, or any value, and answers with a boolean', () => {
  expect([can(viewer, 'edit', { comment }), can({ id: 2 }, 'edit', { comment })]).toEqual([true, false])
  expect([can(viewer, 'create', 'comment'), can(viewer, 'flag', 'comment')]).toEqual([true, false])
  expect([can(null, 'see', 'post'), can(viewer, 'hide', 'post'), can(viewer, 'unknown', 'post')]).toEqual([
    true,
    false,
    false,
  ])
})

test('a rule that needs the missing viewer or entity says no, and any other error stays one', () => {
  expect([can(null, 'create', 'comment'), can(viewer, 'edit', 'post')]).toEqual([false, false])
  set('post', 'buggy', (user, post) => post.author.id === user.id)
  expect(() => can(viewer, 'buggy', { post: {} })).toThrow(TypeError)
  set('post', 'given', (_viewer, entity) => entity === null)
  expect(can(viewer, 'given', 'post')).toBe(true)
})

test('set adds and replaces, and remove takes away, without touching the definitions', () => {
  set('post', ['edit', 'delete'], (_viewer, post) => !post.protected)
  set('page', 'see', true)
  remove('comment', 'create')
  remove('post', ['see'])
  expect([
    can(viewer, 'edit', { post: {} }),
    can(viewer, 'delete', { post: {} }),
    can(viewer, 'see', 'page'),
  ]).toEqual([true, true, true])
  expect([can(viewer, 'create', 'comment'), can(viewer, 'see', 'post')]).toEqual([false, false])
  expect(new Permissions(definitions).can(viewer, 'see', 'post')).toBe(true)
})

test.each([
  [
    () => can(1, 'see', 'post'),
    new TypeError('First argument must be an object, null, or undefined, but got number'),
  ],
  [() => can(viewer, 1, 'post'), new TypeError('Second argument must be a string, but got number')],
  [
    () => can(viewer, 'see'),
    new TypeError('Last argument must be an object or a string , but got undefined'),
  ],
  [() => can(viewer, 'see', {}), new Error('Last argument must have exactly one property')],
  [
    () => can(viewer, 'see', { post: {}, comment }),
    new Error('Last argument must have exactly one property'),
  ],
  [
    () => can(viewer, 'see', comment),
    new Error('Unknown permission type authorId. Check _permissions definitions'),
  ],
  [() => remove('page', 'see'), new Error('Unknown permission type page')],
  [() => set(1, 'see', true), new TypeError('First Argument must be a string, but got number')],
  [() => remove('post', 1), new TypeError('Second Argument must be a string or an array, but got number')],
])('a mistake throws (%#)', (call, error) => {
  expect(call).toThrow(error)
  expect(call).toThrow(error.constructor)
})

test('an async rule or a forgotten await is an error, not a grant', () => {
  set('post', 'later', async () => false)
  expect(() => can(viewer, 'later', 'post')).toThrow('post.later: expected an answer, but got a promise')
  set('post', 'delete', (_viewer, post) => !post.locked)
  expect(() => can(viewer, 'delete', { post: Promise.resolve({ locked: true }) })).toThrow(
    'but got a promise',
  )
})

test('nothing is inherited, and no prototype is touched', () => {
  expect([can(viewer, 'constructor', 'post'), can(viewer, 'toString', 'post')]).toEqual([false, false])
  expect(() => can(viewer, 'name', 'constructor')).toThrow('Unknown permission type')
  set('__proto__', 'polluted', true)
  expect([{}.polluted, can(viewer, 'polluted', '__proto__')]).toEqual([undefined, true])
})
