const { createPermission, memoryAdapter } = require('@x/rbac-core')
const { nodeTest } = require('./node-test')
const { blocksOf, edited, run } = require('./page')

const [code] = blocksOf('test-a-policy', 'ts')
const [tests] = blocksOf('test-a-policy', 'js')
const testWith = (...edits) => nodeTest({ 'policy.js': edited(code, ...edits), 'policy.test.js': tests })

const ANY_AUTHOR = ['{ org, authorId: id }', '{ org }']
const own = { org: 'acme', authorId: 'ann', title: 'Hello', pinned: false, locked: false }

async function authorWith(...edits) {
  const { policy, roles } = await run(edited(code, ...edits))
  const permission = createPermission({ adapter: memoryAdapter() })
  await permission.roles.sync(roles)
  await permission.assign.role('ann', 'author')
  return policy.for({ id: 'ann', org: 'acme', access: await permission.for('ann') })
}

test("the page's tests pass on its policy", () => {
  const { status, passed } = testWith()
  expect(status).toBe(0)
  expect(passed).toHaveLength(7)
})

test.each([
  ["author, a colleague's post", ANY_AUTHOR],
  ['author, their post in another organisation', ['{ where: { org } }', '{}']],
  ['author, their post in another organisation', ['{ org, authorId: id }', '{ authorId: id }']],
  ['author, their locked post', ["deny('update', 'post', { where: { locked: true } })", '']],
  ['author, their own post', ["allow('update'", "allow(['update', 'delete']"]],
  ['author, their own post', [", inherits: ['reader']", '']],
  ['reader, their own post', ["['posts:read']", "['posts:*']"]],
  ['no role, their own post', ["if (access.can('posts:read')) ", '']],
  ['an author changes only the title', [", fields: ['title']", '']],
])('"%s" fails after the edit %j', (name, edit) => {
  const { status, failed } = testWith(edit)
  expect(status).toBe(1)
  expect(failed).toContain(name)
})

test('trap: without a record, can is false even under a rule that is too wide', async () => {
  const ability = await authorWith(ANY_AUTHOR)
  expect(ability.can('update', 'post', { ...own, authorId: 'bob' })).toBe(true)
  expect(ability.can('update', 'post')).toBe(false)
})

test('traps: can ignores fields, and checkUpdate a value that is repeated', async () => {
  const ability = await authorWith()
  expect(ability.can('update', 'post', own)).toBe(true)
  expect(ability.checkUpdate('update', 'post', own, { pinned: true }).allowed).toBe(false)
  expect(ability.checkUpdate('update', 'post', own, { pinned: false }).allowed).toBe(true)
})

test("trap: a post without the denied field passes, but not with absent: 'unloaded'", async () => {
  const partial = { org: 'acme', authorId: 'ann' }
  expect((await authorWith()).can('update', 'post', partial)).toBe(true)
  const strict = await authorWith(['true } })\n})', "true } })\n}, { absent: 'unloaded' })"])
  expect(strict.explain('update', 'post', partial)).toEqual({
    allowed: false,
    reason: expect.stringContaining('locked'),
  })
})
