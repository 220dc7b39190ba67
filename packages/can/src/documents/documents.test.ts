import { describeOnMongo, mongooseVersions } from '@x/test-databases/mongoose'
import { abilityOf, reading, readingUnless } from '../../test/abilities'

const only = (...fields) => abilityOf(({ allow }) => allow('read', 'post', { fields }))
const allBut = (...fields) =>
  abilityOf(({ allow, deny }) => {
    allow('read', 'post')
    deny('read', 'post', { fields })
  })
const denied = (ability, post, patch) => ability.checkUpdate('read', 'post', post, patch).deniedFields

describeOnMongo.each(mongooseVersions)('on $name', ({ mongoose: { Schema }, connect }) => {
  let Post, ann
  beforeAll(async () => {
    const connection = await connect()
    const User = connection.model('User', new Schema({ name: String, banned: Boolean }))
    const user = { type: Schema.Types.ObjectId, ref: 'User' }
    const hidden = { type: String, select: false }
    const paths = {
      title: String,
      score: Schema.Types.Double,
      role: { type: String, alias: 'r' },
      auth: { nick: String, hash: hidden },
      notes: [new Schema({ text: { type: String, alias: 't' }, ip: hidden }, { _id: false })],
      tags: [String],
      owner: user,
      blocked: [user],
    }
    Post = connection.model('Post', new Schema(paths))
    ann = await User.create({ name: 'Ann', banned: true })
    await Post.create({
      ...{ title: 'T', score: 5.5, role: 'user', auth: { nick: 'a', hash: 'h' } },
      ...{ notes: [{ text: 'n', ip: 'x' }], tags: ['a', 'secret'], owner: ann, blocked: [ann] },
    })
  })

  test('a field that was loaded in part is replaced only by one who may write all of it', async () => {
    const post = await Post.findOne()
    const patch = { auth: { nick: 'a' }, notes: [{ text: 'n' }] }
    expect(denied(only('auth.nick'), post, patch)).toEqual(['auth', 'notes'])
    expect(denied(allBut('auth.hash'), post, patch)).toEqual(['auth'])
    expect(denied(only('auth', 'notes'), post, patch)).toEqual([])
    const whole = await Post.findOne().select('+auth.hash')
    expect(denied(only('auth.nick'), whole, { auth: { nick: 'b', hash: 'h' } })).toEqual([])
  })

  test('undefined is a change, since set() unsets the field', async () => {
    expect(denied(only('title'), await Post.findOne(), { title: 'New', role: undefined })).toEqual(['role'])
  })

  test('an alias, at any depth, needs a rule that names it', async () => {
    const post = await Post.findOne()
    expect(
      denied(allBut('role'), post, { r: 'admin', notes: [{ t: 'x' }], title: 'New', id: post.id }),
    ).toEqual(['r', 'notes'])
    expect(denied(only('r'), post, { r: 'admin' })).toEqual([])
  })

  test('a reference that populate has dropped still counts', async () => {
    const post = await Post.findOne().populate({ path: 'owner blocked', match: { banned: false } })
    expect([post.owner, post.blocked.length]).toEqual([null, 0])
    for (const where of [{ owner: ann._id }, { blocked: { has: ann._id } }, { 'owner.banned': true }])
      expect(readingUnless(where).can('read', 'post', post)).toBe(false)
    expect(reading({ owner: null }).can('read', 'post', post)).toBe(false)
  })

  test('a dropped reference counts wherever it is: in embedded lists, in a map and in a populated document', async () => {
    const connection = await connect()
    const ref = { type: String, ref: 'Box' }
    const Box = connection.model('Box', new Schema({ _id: String, secret: Boolean, inner: ref }))
    const row = new Schema({ box: ref, boxes: [ref], cells: [new Schema({ box: ref })] })
    const Shelf = connection.model(
      'Shelf',
      new Schema({ top: ref, rows: [row], named: { type: Map, of: row } }),
    )
    await Box.create([
      { _id: 'secret', secret: true },
      { _id: 'plain', secret: false, inner: null },
      { _id: 'outer', secret: false, inner: 'secret' },
    ])
    const match = { secret: false }
    const paths = {
      path: 'top rows.box rows.boxes rows.cells.box named.$*.box',
      match,
      populate: { path: 'inner', match },
    }
    const inRows = (where) => ({ rows: { some: where } })

    for (const [where, holding] of [
      [inRows({ 'box.secret': true }), (box) => ({ rows: [{ box: null }, { box: 'plain' }, { box }] })],
      [
        inRows({ cells: { some: { 'box.secret': true } } }),
        (box) => ({ rows: [{}, { cells: [{ box: 'plain' }, { box }] }] }),
      ],
      [inRows({ boxes: { has: 'secret' } }), (box) => ({ rows: [{ boxes: ['plain', box] }] })],
      [
        { 'named.first.box.secret': true },
        (box) => ({ named: { none: {}, other: { box: 'plain' }, first: { box } } }),
      ],
      [{ 'top.inner': 'secret' }, (box) => ({ top: box === 'secret' ? 'outer' : box })],
      [
        inRows({ 'box.inner': 'secret' }),
        (box) => ({ rows: [{ box: 'plain' }, { box: box === 'secret' ? 'outer' : box }] }),
      ],
    ]) {
      const answers = []
      for (const box of ['secret', 'plain']) {
        const { _id } = await Shelf.create(holding(box))
        answers.push(readingUnless(where).can('read', 'post', await Shelf.findById(_id).populate(paths)))
      }
      expect(`${JSON.stringify(where)}: ${answers}`).toMatch(/: false,true$/)
    }
  })

  test('a dropped reference counts in a map of references, and at one place of a list', async () => {
    const connection = await connect()
    const ref = { type: Schema.Types.ObjectId, ref: 'Box' }
    const Box = connection.model('Box', new Schema({ secret: Boolean }))
    const paths = {
      one: { type: Map, of: ref },
      many: { type: Map, of: [ref] },
      rows: [new Schema({ box: ref })],
    }
    const Shelf = connection.model('Shelf', new Schema(paths))
    const [secret, plain] = (await Box.create([{ secret: true }, { secret: false }])).map(({ _id }) => _id)

    for (const [path, where, holding] of [
      ['one.$*', { 'one.b': secret }, (b) => ({ one: { a: plain, b } })],
      ['one.$*', { 'one.b.secret': true }, (b) => ({ one: { a: plain, b } })],
      ['one.b', { 'one.b.secret': true }, (b) => ({ one: { a: plain, b } })],
      ['many.$*', { 'many.b': { has: secret } }, (b) => ({ many: { a: [plain], b: [plain, b] } })],
      ['many.b', { 'many.b': { has: secret } }, (b) => ({ many: { a: [plain], b: [plain, b] } })],
      ['rows.0.box', { rows: { some: { 'box.secret': true } } }, (box) => ({ rows: [{ box }] })],
    ]) {
      const answers = []
      for (const box of [secret, plain]) {
        const { _id } = await Shelf.create(holding(box))
        const shelf = await Shelf.findById(_id).populate({ path, match: { secret: false } })
        answers.push(readingUnless(where).can('read', 'post', shelf))
      }
      expect(`${path} ${JSON.stringify(where)}: ${answers}`).toMatch(/: false,true$/)
    }
  })

  test('a reference that was added since counts too', async () => {
    const post = await Post.findOne().populate('blocked')
    const bob = new ann.constructor({ name: 'Bob' })
    post.blocked.push(bob)
    expect(readingUnless({ blocked: { has: bob._id } }).can('read', 'post', post)).toBe(false)
  })

  test('the ids of what is populated are no change', async () => {
    const post = await Post.findOne().populate('owner blocked')
    expect(denied(only('title'), post, { owner: ann.id, blocked: [ann.id] })).toEqual([])
    expect(denied(only('title'), post, { owner: post.id, blocked: [] })).toEqual(['owner', 'blocked'])
  })

  test('a slice of a list, and a relation that was populated lean, pass no denial by what they lack', async () => {
    const sliced = await Post.findOne().slice('tags', 1)
    const lean = await Post.findOne().populate({ path: 'owner', select: 'name', options: { lean: true } })
    expect(readingUnless({ tags: { has: 'secret' } }).can('read', 'post', sliced)).toBe(false)
    expect(readingUnless({ 'owner.banned': true }).can('read', 'post', lean)).toBe(false)
    expect(reading({ 'owner.name': 'Ann' }).can('read', 'post', lean)).toBe(true)
  })

  test('a patch is tried on a subdocument, and beside a populated virtual, and alters neither', async () => {
    const part = new Schema({ size: Number }, { _id: false })
    const schema = new Schema({
      name: String,
      rooms: [{ part }],
      hall: new Schema({ part }),
      owner: 'ObjectId',
    })
    schema.virtual('owners', { ref: 'User', localField: 'owner', foreignField: '_id' })
    const House = Post.db.model('House', schema)
    await House.create({ rooms: [{ part: { size: 1 } }], hall: { part: { size: 1 } }, owner: ann._id })
    const house = await House.findOne().populate('owners')
    const before = house.toObject({ virtuals: true })

    expect(denied(only('name'), house, { name: 'New' })).toEqual([])
    for (const inner of [house.rooms[0], house.hall, house.rooms.create({})])
      expect(denied(only('part.size'), inner, { part: { size: 2 } })).toEqual([])
    expect([house.modifiedPaths(), house.toObject({ virtuals: true })]).toEqual([[], before])
  })

  test('a denial of a populated virtual covers the field that it is populated by', () => {
    const schema = new Schema({ name: String, keeper: 'ObjectId' })
    schema.virtual('warden', { ref: 'User', localField: 'keeper', foreignField: '_id', justOne: true })
    const park = Post.db.model('Park', schema).hydrate({ name: 'P' })
    expect(denied(allBut('warden'), park, { name: 'New', keeper: ann.id })).toEqual(['keeper'])
  })

  test('so it does in a subdocument, for a function, and for the refPath of a reference', () => {
    const warden = { ref: 'User', foreignField: '_id', justOne: true }
    const gate = new Schema({ keeper: 'ObjectId' }, { _id: false })
    gate.virtual('warden', { ...warden, localField: 'keeper' })
    const schema = new Schema({
      gate,
      keeper: 'ObjectId',
      kind: String,
      owner: { type: 'ObjectId', refPath: 'kind' },
    })
    schema.virtual('warden', { ...warden, localField: () => 'keeper' })
    const zoo = Post.db.model('Zoo', schema).hydrate({ gate: {}, kind: 'User', owner: ann.id })
    expect(denied(allBut('gate.warden'), zoo, { gate: { keeper: ann.id } })).toEqual(['gate.keeper'])
    expect(denied(allBut('warden'), zoo, { keeper: ann.id })).toEqual(['keeper'])
    expect(denied(allBut('owner'), zoo, { kind: 'Team' })).toEqual(['kind'])
  })

  test('writable JSON takes no internal key behind a dot, and a DBRef hides no field from a denial', async () => {
    const Box = Post.db.model('Box', new Schema({ meta: 'Mixed' }))
    const reference = { $ref: 'x', $id: 1 }
    for (const meta of [{ '__parentArray.0.x': 1 }, { 'a._doc': 1 }, reference])
      expect(denied(only('meta'), Box.hydrate({}), { meta })).toEqual(['meta'])
    expect(denied(only('meta'), Box.hydrate({}), { meta: { $ref: '#/a' } })).toEqual([])

    await Box.collection.insertOne({ meta: { ...reference, hold: true } })
    for (const box of [await Box.findOne(), await Box.findOne().lean()])
      expect(readingUnless({ 'meta.hold': true }).can('read', 'post', box)).toBe(false)
  })

  test('a setter may not change a denied field, and needs no rule for any other', async () => {
    function set(email) {
      this.set('domain', email.split('@')[1])
      return email
    }
    const contact = { email: { type: String, set }, domain: String, kind: { type: String, default: 'work' } }
    const paths = { ...contact, photo: Buffer, spare: new Schema(contact), others: [new Schema(contact)] }
    const Member = Post.db.model('Member', new Schema(paths))
    const { _id } = await Member.create({ email: 'a@old', photo: Buffer.from('photo') })
    const [member, partial] = [await Member.findById(_id), await Member.findById(_id).select('email')]
    const email = 'a@new'

    expect(denied(allBut('domain'), member, { email })).toEqual(['domain'])
    expect(denied(allBut('domain'), partial, { email: 'nowhere' })).toEqual(['domain'])
    expect(denied(allBut('spare.domain'), member, { spare: { email } })).toEqual(['spare.domain'])
    expect(denied(allBut('domain'), member, { email: 'b@old' })).toEqual([])
    expect(denied(only('email'), member, { email })).toEqual([])
    expect(
      denied(allBut('photo', 'others.domain', 'spare.kind'), member, { email, spare: { email } }),
    ).toEqual([])
    expect(member.isModified()).toBe(false)
  })

  test('an alias that a rule names does not get past a denial of its field', async () => {
    const ability = abilityOf(({ allow, deny }) => {
      allow('read', 'post', { fields: ['r'] })
      deny('read', 'post', { fields: ['role'] })
    })
    expect(denied(ability, await Post.findOne(), { r: 'admin' })).toEqual(['role'])
  })

  test('a Double is a number', async () => {
    expect(reading({ score: { gt: 5 } }).can('read', 'post', await Post.findOne())).toBe(true)
  })
})
