import { describeOnMongo, mongooseVersions } from '@x/test-databases/mongoose'
import fc from 'fast-check'
import { ACTIONS, itemsOn } from '../test/items'
import { numRuns, one } from '../test/random'
import { abilityOf, forbidden } from '../test/world'

const record = (fields, requiredKeys?) => fc.record(fields, { noNullPrototype: true, requiredKeys })
const denying =
  (where, more = {}) =>
  ({ allow, deny }) => {
    allow(ACTIONS, 'item')
    deny(ACTIONS, 'item', { where, ...more })
  }

describeOnMongo.each(mongooseVersions)('on $name', (version) => {
  const guard = itemsOn(version)
  const { guardModel } = version.load(require.resolve('@x/can-mongoose'))
  const { Schema } = version.mongoose
  const secret = { type: Boolean, default: true }
  const part = (paths, options = {}) => new Schema(paths, { _id: false, ...options })

  /** Stores the documents as they are, and gives a way to list the readable ones under a denial. */
  async function holding(paths, documents, folders = []) {
    const { Item } = await guard(new Schema({ _id: String, ...paths }))
    const Folder = Item.db.model('Folder', new Schema({ _id: String, secret, open: secret }))
    const rowsOf = (all) => Object.entries(all).map(([_id, fields]) => ({ _id, ...(fields as object) }))
    await Item.collection.insertMany(rowsOf(documents))
    for (const row of rowsOf(folders)) await Folder.collection.insertOne(row)
    const under = (define) => guardModel(Item).for(abilityOf(define))
    const idsUnder = async (define) => (await under(define).find().lean()).map(({ _id }) => _id)
    return { Item, under, idsUnder, passing: (where) => idsUnder(denying(where)) }
  }

  test('a denial reaches a default that is not stored, in reads and in writes', async () => {
    const documents = { old: {}, open: { secret: false }, unset: { secret: null } }
    const { Item, under, passing } = await holding({ secret, name: String }, documents)
    const Items = under(denying({ secret: true }))
    expect(await passing({ secret: true })).toEqual(['open', 'unset'])
    expect([await Items.findById('old'), await Items.exists({ _id: 'old' })]).toEqual([null, null])
    expect(await Items.countDocuments()).toBe(2)

    const Readable = under(({ allow, deny }) => {
      allow(ACTIONS, 'item')
      deny(['update', 'delete'], 'item', { where: { secret: true } })
    })
    await expect(Readable.updateOne({ _id: 'old' }, { secret: false })).rejects.toMatchObject(forbidden())
    await expect(Readable.deleteOne({ _id: 'old' })).rejects.toMatchObject(forbidden())
    expect(await Readable.updateMany({}, { name: 'a' })).toMatchObject({ matchedCount: 2 })
    expect(await Readable.deleteMany({})).toMatchObject({ deletedCount: 2 })
    expect(await Item.find().lean()).toEqual([{ _id: 'old' }])
  })

  test('a field that the default hides is not shown, matched or sorted by', async () => {
    const { under } = await holding({ secret, name: String }, { old: { name: 'a' } })
    const Items = under(denying({ secret: true }, { fields: ['name'] }))
    expect(await Items.find().lean()).toEqual([{ _id: 'old' }])
    expect(await Items.countDocuments({ name: 'a' })).toBe(0)
    await expect(Items.find().sort('name')).rejects.toMatchObject(forbidden())
  })

  test('a rule through a ref, and populate, mind the defaults of the related record', async () => {
    const ref = { type: String, ref: 'Folder' }
    const { under, idsUnder, passing } = await holding(
      { folder: ref, home: { ...ref, default: 'old' }, links: [ref] },
      {
        inOld: { folder: 'old', home: 'old', links: ['old'] },
        inOpen: { folder: 'open', home: 'open', links: ['open'] },
        loose: {},
        nowhere: { folder: null, home: null, links: null },
      },
      { old: {}, open: { secret: false } },
    )
    expect(await passing({ 'folder.secret': true })).toEqual(['inOpen', 'loose', 'nowhere'])
    expect(await passing({ 'home.secret': true })).toEqual(['inOpen', 'nowhere'])
    expect(await passing({ 'folder.open': false })).toEqual(['inOld', 'inOpen', 'loose', 'nowhere'])
    expect(await passing({ links: { has: 'old' } })).toEqual(['inOpen', 'loose', 'nowhere'])
    expect(await passing({ links: { ne: null } })).toEqual(['nowhere'])

    const folders = ({ allow }) => allow('read', 'folder', { where: { secret: { ne: true } } })
    for (const whereOf of [(may) => ({ folder: may }), (may) => ({ links: { some: may } })]) {
      const define = (builder) => {
        folders(builder)
        builder.allow('read', 'item', { where: whereOf(builder.may('read', 'folder')) })
      }
      expect(await idsUnder(define)).toEqual(['inOpen'])
      expect(await under(define).findById('inOld')).toBeNull()
    }
    const Items = under((builder) => (folders(builder), builder.allow('read', 'item')))
    expect(await Items.findById('inOld').populate('folder').lean()).toMatchObject({ folder: null })
  })

  test('a default that cannot be known is in doubt, and its function is not called', async () => {
    const compute = jest.fn(() => 'a')
    const paths = {
      made: { type: String, default: compute },
      set: { type: String, default: 'a', set: compute },
      list: { type: [String], default: compute },
      late: [part({ name: String })],
      one: { type: part({ name: String }), default: () => ({}) },
    }
    const stored = { made: 'a', set: 'a', list: [], late: [], one: {} }
    const { Item, passing } = await holding(paths, { old: {}, stored })
    Item.schema.path('late').default(() => [])
    for (const where of [
      { made: 'b' },
      { set: 'b' },
      { list: { has: 'b' } },
      { AND: [{ late: { ne: null } }, { late: { some: { name: 'b' } } }] },
      { 'one.name': 'b' },
    ])
      expect([where, await passing(where)]).toEqual([where, ['stored']])
    expect(compute).not.toHaveBeenCalled()
  })

  test('the default of an embedded discriminator counts for its own kind', async () => {
    const list = [part({ kind: String }, { discriminatorKey: 'kind' })]
    list[0].discriminator('Locked', part({ secret }), { value: 'locked' })
    const of = (item) => ({ list: [item] })
    const { passing } = await holding(
      { list },
      {
        base: of({}),
        byName: of({ kind: 'Locked' }),
        byValue: of({ kind: 'locked' }),
        open: of({ kind: 'locked', secret: false }),
        other: of({ kind: 'other' }),
      },
    )
    expect(await passing({ list: { some: { secret: true } } })).toEqual(['base', 'open', 'other'])
  })

  test('`may` on an embedded record minds the defaults in it', async () => {
    const paths = { nested: { key: { secret } }, map: { type: Map, of: part({ secret }) } }
    const both = (key) => ({ nested: { key }, map: { key } })
    const { idsUnder } = await holding(paths, { old: both({}), open: both({ secret: false }) })
    for (const path of Object.keys(paths)) {
      const define = ({ allow, may }) => {
        allow('read', 'box', { where: { 'key.secret': { ne: true } } })
        allow('read', 'item', { where: { [path]: may('read', 'box') } })
      }
      expect([path, await idsUnder(define)]).toEqual([path, ['open']])
    }
  })

  test('a document is readable just when `can` says so of it both lean and hydrated', async () => {
    const text = (value) => ({ type: String, default: value })
    const inner = () => part({ a: text('a'), free: String })
    const { Item } = await guard(
      new Schema({
        _id: Number,
        a: text('a'),
        lower: { ...text('B'), lowercase: true },
        nil: text(null),
        free: String,
        level: { type: Number, default: '1' },
        tags: [String],
        marks: { type: [String], default: ['a'] },
        meta: { a: text('a'), free: String },
        one: inner(),
        given: { type: inner(), default: { free: 'b' } },
        map: { type: Map, of: inner(), default: {} },
        any: { type: Object, default: {} },
        mixed: { type: Object, default: { a: 'a' } },
        items: [inner()],
      }),
    )
    const word = one('a', 'b', null)
    // Mongoose takes an empty object out of a hydrated document, which is no matter of defaults.
    const inside = record({ a: word, free: word, kept: one(1) }, ['kept'])
    const VALUES = {
      ...Object.fromEntries(['a', 'lower', 'nil', 'free'].map((name) => [name, word])),
      ...Object.fromEntries(
        ['meta', 'one', 'given', 'any', 'mixed'].map((name) => [name, fc.option(inside)]),
      ),
      level: one(0, 1, 2, null),
      tags: fc.option(fc.subarray(['a', 'b'])),
      marks: fc.option(fc.subarray(['a', 'b'])),
      map: fc.option(record({ key: fc.option(inside) }, [])),
      items: fc.option(fc.array(inside, { maxLength: 2 })),
    }
    const comparison = fc.oneof(word, record({ ne: word }), record({ in: fc.subarray(['a', 'b', null]) }))
    const on = (paths, value) => fc.tuple(one(...paths), value).map(([path, each]) => ({ [path]: each }))
    const below = ['meta', 'one', 'given', 'map.key', 'any', 'mixed'].flatMap((at) => [
      `${at}.a`,
      `${at}.free`,
    ])
    const condition = fc.oneof(
      on(['a', 'lower', 'nil', 'free'], comparison),
      on(below, comparison),
      on(below, comparison),
      on(['level'], on(['gte', 'lt', 'ne'], one(1, 2))),
      on(['tags', 'marks'], record({ has: one('a', 'b') })),
      on(['tags', 'meta', 'one', 'given', 'items'], one(null, { ne: null })),
      on(['items'], on(['some', 'every', 'none'], on(['a', 'free'], comparison))),
      one({ OR: [{ items: null }, { items: { none: { a: 'a' } } }] }, { OR: [{ a: null }, { a: 'a' }] }),
    )
    const counts = { readable: 0, hiddenByDefault: 0 }

    async function agrees(allowed, denied, documents) {
      const ability = abilityOf(({ allow, deny }) => {
        allow(['read', 'delete'], 'item', allowed ? { where: allowed } : {})
        if (denied) deny(['read', 'delete'], 'item', { where: denied })
      })
      await Item.collection.deleteMany({})
      await Item.collection.insertMany(documents.map((fields, _id) => ({ _id, ...fields })))
      const passing = (all) => all.filter((each) => ability.can('read', 'item', each)).map(({ _id }) => _id)
      const lean = passing(await Item.find().sort('_id').lean())
      const expected = passing(await Item.find().sort('_id')).filter((id) => lean.includes(id))

      const Items = guardModel(Item).for(ability)
      expect((await Items.find()).map(({ _id }) => _id)).toEqual(expected)
      // This is judged in memory, and not by the database alone.
      for (const _id of expected.slice(0, 2))
        expect(await Items.deleteOne({ _id })).toMatchObject({ deletedCount: 1 })
      counts.readable += expected.length
      counts.hiddenByDefault += lean.length - expected.length
    }
    const documents = fc.array(record(VALUES, []), { minLength: 6, maxLength: 6 })
    const maybe = fc.option(condition, { freq: 2 })
    await fc.assert(fc.asyncProperty(maybe, maybe, documents, agrees), { numRuns: numRuns * 3, seed: 1 })

    if (process.env.POLICIES) console.log(counts)
    expect(counts.readable).toBeGreaterThan(numRuns * 3)
    expect(counts.hiddenByDefault).toBeGreaterThan(numRuns / 4)
  }, 3_000_000)
})
