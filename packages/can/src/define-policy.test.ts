import { abilityFromJSON, definePolicy, PolicyError } from '@x/can'
import { typeErrors } from '@x/test-kit'
import { abilityOf, reading, throughJson } from '../test/abilities'

test.each([
  [{ ownerId: undefined }, '.ownerId: expected a plain value, but got undefined'],
  [
    { OR: [{ a: 1 }, { b: { in: [1, undefined] } }] },
    '.OR[1].b.in[1]: expected a plain value, but got undefined',
  ],
  [{ a: { like: 'x' } }, '.a: expected one of eq, ne, in, notIn, lt, lte, gt, gte, has, but got "like"'],
  [{ a: {} }, '.a: expected an operator'],
  [{ a: [1] }, '.a: expected a plain value'],
  [{ a: /x/ }, '.a: expected a plain value'],
  [{ a: NaN }, '.a: expected a plain value, but got NaN'],
  [{ a: new Date('no') }, '.a: expected a plain value'],
  [{ a: { lt: null } }, '.a.lt: expected another value, but got null'],
  [{ a: { eq: { ne: null } } }, '.a.eq: expected a plain value'],
  [{ a: { eq: { $date: '2026-01-01T00:00:00.000Z' } } }, '.a.eq: expected a plain value'],
  [{ a: { in: [{ ne: null }] } }, '.a.in[0]: expected a plain value'],
  [{ a: { in: 'abc' } }, '.a.in: expected a list'],
  [{ OR: { a: 1 } }, '.OR: expected a list'],
  [{ $where: 'x' }, ': expected a field or a dotted path, but got "$where"'],
  [{ 'a.__proto__': 1 }, ': expected a field or a dotted path'],
  [undefined, ': expected a plain object, but got undefined'],
])('a bad condition throws when the rule is made, with the place and the cause (%#)', (where, message) => {
  expect(() => reading(where)).toThrow(`allow(read, post).where${message}`)
  expect(() => reading(where)).toThrow(PolicyError)
})

test('so do bad options, and a condition without end', () => {
  const making =
    (...args) =>
    () =>
      abilityOf(({ deny }) => deny(...args))
  expect(making('read', 'post', { authorId: 1 })).toThrow(
    'expected one of where, fields, because, but got "authorId"',
  )
  expect(making('read', 'post', { fields: undefined })).toThrow('deny(read, post).fields: expected a list')
  expect(making('read', 'post', undefined)).toThrow('expected a plain object')
  expect(making(undefined, 'post')).toThrow('expected a string')
  const loop = {}
  loop.NOT = loop
  expect(making('read', 'post', { where: loop })).toThrow('at most 32 levels')
  expect(() => definePolicy(() => {}, { absent: 'maybe' })).toThrow('"null" or "unloaded"')
})

test('a definition cannot be async, or add a rule later', () => {
  expect(() => definePolicy(async () => {})).toThrow('a function that is not async')
  expect(() => abilityOf(({ deny }) => Promise.resolve().then(() => deny('read', 'post')))).toThrow(
    'a function that is not async',
  )
  let late
  abilityOf(({ deny }) => void (late = deny))
  expect(() => late('read', 'post')).toThrow('a function that is not async')
  expect(() => definePolicy(() => {}).for(Promise.resolve())).toThrow('expected a viewer, but got a promise')
})

describe('the JSON form', () => {
  const json = {
    version: 1,
    absent: 'unloaded',
    rules: [
      {
        effect: 'allow',
        actions: ['read'],
        subject: 'post',
        where: { at: { lt: { $date: '1970-01-01T00:00:00.005Z' } }, big: { $bigint: '1152921504606846976' } },
        fields: ['at'],
        because: 'Old',
      },
    ],
  }

  test('keeps dates, big integers, fields and reasons', () => {
    const options = { where: { at: { lt: new Date(5) }, big: 2n ** 60n }, fields: ['at'], because: 'Old' }
    const ability = abilityOf(({ allow }) => allow('read', 'post', options), { absent: 'unloaded' })
    expect(throughJson(ability).toJSON()).toEqual(json)
    expect(abilityFromJSON(json).explain('read', 'post', { at: new Date(4), big: 2n ** 60n })).toEqual({
      allowed: true,
      reason: 'Old',
    })
  })

  const withRule = (changes) => ({ ...json, rules: [{ ...json.rules[0], ...changes }] })
  test.each([
    [JSON.stringify(json), 'ability: expected a plain object'],
    [{ ...json, version: 2, more: true }, 'ability.version: expected 1, but got 2'],
    [{ ...json, more: true }, 'but got "more"'],
    [{ ...json, rules: null }, 'ability.rules: expected a list'],
    [withRule({ effect: 'permit' }), 'ability.rules[0].effect: expected "allow" or "deny"'],
    [withRule({ conditions: {} }), 'but got "conditions"'],
    [withRule({ where: null }), 'ability.rules[0].where: expected a plain object'],
    [
      withRule({ where: { at: { lt: { $date: 'soon' } } } }),
      'ability.rules[0].where.at.lt: expected a plain value',
    ],
  ])('is refused when malformed (%#)', (bad, message) => {
    expect(() => abilityFromJSON(bad)).toThrow(message)
  })
})

test('a misspelling does not compile', () => {
  const code = `
    import { abilityFromJSON, definePolicy, Permissions } from '@x/can'
    import { policyGuards } from '@x/can/express'
    import { mongoFilter } from '@x/can/mongoose'
    import { prismaWhere } from '@x/can/prisma'
    import { setDocMw } from '@x/setdoc'
    import type { Model, Types } from 'mongoose'
    import type { Prisma, PrismaClient } from '../generated/sqlite/client'
    interface Post { id: number; status: 'draft' | 'live' | null; at: Date; tags: string[]; ref: Types.ObjectId
      author?: { name: string; best: Post }; comments: { text: string }[] }
    interface Subjects { post: { actions: 'read' | 'update'; record: Post }; tag: { name: string } }
    declare const post: Post, prisma: PrismaClient, Posts: Model<Post>
    const policy = definePolicy<Subjects, { id: number }>(({ allow }, viewer) => {
      allow(['read', 'update'], 'post', { where: { id: viewer.id, status: { in: ['draft', null] }, ref: 'hex' }, fields: ['comments.text'] })
      allow('read', 'post', { where: { NOT: { OR: [{ at: { lt: new Date() } }, { tags: { has: 'a' } }] }, 'author.best.id': null, author: null } })
      allow('anything', 'tag', { where: { name: 'x' } })
      ${[
        `allow('raed', 'post')`,
        `allow('read', 'psot')`,
        `allow('read', 'post', { where: { stauts: 'draft' } })`,
        `allow('read', 'post', { where: { status: 'darft' } })`,
        `allow('read', 'post', { where: { id: '1' } })`,
        `allow('read', 'post', { where: { id: null } })`,
        `allow('read', 'post', { where: { id: { has: 1 } } })`,
        `allow('read', 'post', { where: { OR: [{ 'author.nmae': 'x' }] } })`,
        `allow('read', 'post', { where: { 'comments.text': 'x' } })`,
        `allow('read', 'post', { fields: ['titel'] })`,
      ]
        .map((line) => `// @ts-expect-error\n${line}`)
        .join('\n')}
    })
    const ability = policy.for({ id: 1 })
    const id: number | undefined = ability.pick('read', 'post', post).id
    prisma.item.findMany({ where: { AND: [{ id }, prismaWhere(ability, 'read', 'post', { nullable: ['status'] })] } })
    prisma.item.findUnique({ where: { id: 1, ...prismaWhere(ability, 'read', 'post') } })
    Posts.find(mongoFilter(ability, 'read', 'post'))
    setDocMw(async () => post, { authorize: policyGuards(policy, { getViewer: () => ({ id: 1 }) }).authorize('read', 'post') })
    // @ts-expect-error
    abilityFromJSON<Subjects>({}).can('raed', 'post', post)
    // @ts-expect-error
    ability.can('read', 'post', { id: 1 })
    // @ts-expect-error
    prismaWhere(ability, 'read', 'post', { nullable: ['stauts'] })
    definePolicy(({ allow }) => allow('any', 'thing', { where: { a: { in: [1] }, b: null }, fields: ['c'] })).for(null).can('x', 'y', post)
    const withJson = definePolicy<{ page: { id: string; at: Date; meta: Prisma.JsonValue } }>(({ allow }) =>
      allow('read', 'page', { where: { at: { lt: '2030-01-01T00:00:00.000Z' } }, fields: ['id', 'meta.colour'] }))
    prismaWhere(withJson.for(null), 'read', 'page', { nullable: ['meta'] })
    policyGuards(policy, { getViewer: () => ({ id: 1 }) }).can('read', 'post', { getRecord: (req) => (req.params.id.trim() ? post : null) })
    new Permissions({ post: { see: true, edit: (viewer: { id: number }, post: Post) => viewer.id === post.id } })`
  expect(typeErrors(__dirname, code)).toEqual([])
})
