import { describeOnMongo, mongooseVersions } from '@x/test-databases/mongoose'
import { abilityOf, blog, forbidden, json, UNSUPPORTED } from '../test/world'

const titles = (posts) => posts.map(({ title }) => title)

function reader({ allow, deny, may }) {
  allow('read', 'post', { where: { draft: false } })
  deny('read', 'post', {
    fields: ['secret', 'meta.cost', 'cover.key', 'notes.mark'],
    where: { author: { ne: 'ann' } },
  })
  allow('read', 'user', { where: { _id: { ne: 'cy' } }, fields: ['_id', 'name', 'password'] })
  allow('read', 'comment', { where: { post: may('read', 'post') } })
}

describeOnMongo.each(mongooseVersions)('on $name', (version) => {
  let world, Posts, Users, Comments, own, other, draft
  beforeAll(async () => {
    world = await blog(version)
    const parts = {
      secret: 's',
      meta: { lang: 'en', cost: 1 },
      cover: { url: 'u', key: 'k' },
      notes: [{ text: 'n', mark: 5, by: 'bob' }, { by: 'cy' }],
      readers: ['cy', 'bob', 'gone', 'ann'],
    }
    own = await world.Post.create({ ...parts, title: 'own', author: 'ann', views: 2 })
    other = await world.Post.create({ ...parts, title: ' other ', author: 'cy', views: 1 })
    draft = await world.Post.create({ ...parts, title: 'draft', author: 'bob', draft: true })
    for (const post of [own, own, other, draft])
      await world.Comment.create({ post, text: post.title, author: 'bob' })
    ;({ Posts, Users, Comments } = world.as(reader))
  })

  test('finds, counts and exists see only readable documents', async () => {
    expect(titles(await Posts.find())).toEqual(['own', 'other'])
    expect(titles(await Posts.find().sort({ views: 1 }).skip(1).limit(1))).toEqual(['own'])
    expect(await Posts.countDocuments()).toBe(2)
    expect(await Posts.exists({ title: 'own' })).toEqual({ _id: own._id })
    expect([await Posts.exists({ title: 'draft' }), await Posts.findById(draft.id)]).toEqual([null, null])
    expect(await Posts.findById(undefined)).toBeNull()
    expect(await world.as(() => {}).Posts.find()).toEqual([])
    expect(await Promise.resolve(Posts)).toBe(Posts)
  })

  test("orFail throws Mongoose's error, with the status 404 and without the rule in it", async () => {
    const error = await Posts.findOne({ title: 'draft' })
      .orFail()
      .catch((thrown) => thrown)
    expect(error).toBeInstanceOf(version.mongoose.Error.DocumentNotFoundError)
    expect(error.status).toBe(404)
    expect(error.message).toBe(`No document found for query "{ title: 'draft' }" on model "Post"`)
    await expect(Posts.findById(draft.id).orFail(() => new Error('gone'))).rejects.toThrow('gone')
    await expect(Posts.findById('nonsense')).rejects.toMatchObject({ name: 'CastError', path: '_id' })
    await expect(Posts.findById({ $ne: null })).rejects.toMatchObject({ name: 'CastError' })
  })

  test('a hidden field is left out, and no default or virtual brings it back', async () => {
    for (const post of [await Posts.findById(other.id), await Posts.findById(other.id).lean()]) {
      for (const form of [post, json(post)]) {
        expect(form.secret).toBeUndefined()
        expect(form.meta).toEqual({ lang: 'en' })
        expect(Object.keys(form.cover).sort()).toEqual(['_id', 'url'])
        expect(form.notes.map(({ mark }) => mark)).toEqual([undefined, undefined])
      }
    }
    const bob = await Users.findById('bob')
    expect([json(bob), bob.contact, bob.id]).toEqual([{ _id: 'bob', name: 'bob' }, 'bob <undefined>', 'bob'])
  })

  test('select cuts the answer, and not what the rules read', async () => {
    expect(await Posts.find({}, 'secret meta.lang -_id').lean()).toEqual([
      { secret: 's', meta: { lang: 'en' } },
      { meta: { lang: 'en' } },
    ])
    expect(await Users.findById('ann').select({ name: 0 }).select('+password +email').lean()).toEqual({
      _id: 'ann',
      password: 'p',
    })
  })

  test.each([
    [{ secret: 's' }, ['own']],
    [{ secret: { $ne: 'x' } }, ['own']],
    [{ secret: { $exists: false } }, []],
    [{ $nor: [{ secret: 'x' }] }, ['own']],
    [{ $or: [{ secret: /s/ }, { views: '1' }] }, ['own', 'other']],
    [{ notes: { $elemMatch: { mark: 5 } } }, ['own']],
    [{ meta: { lang: 'en', cost: 1 } }, ['own']],
    [{ 'notes.text': 'n' }, ['own', 'other']],
  ])('a condition on a hidden field does not match: %j', async (filter, expected) => {
    expect(titles(await Posts.find(filter))).toEqual(expected)
  })

  test('a sort by a field that is hidden in a match is refused', async () => {
    await expect(Posts.find().sort('-secret')).rejects.toMatchObject(forbidden({ deniedFields: ['secret'] }))
    await expect(Posts.find().sort('meta')).rejects.toMatchObject(forbidden())
    expect(titles(await Posts.find({ author: 'ann' }).sort('secret'))).toEqual(['own'])
  })

  test.each([true, false])('populated records get their own rules, with lean %s', async (isLean) => {
    const comments = { path: 'comments', select: 'text', populate: { path: 'author', select: 'name email' } }
    const posts = await Posts.find()
      .populate('author readers notes.by commentCount')
      .populate(comments)
      .lean(isLean)
    const bob = { _id: 'bob', name: 'bob' }
    expect(json(posts.map(({ author }) => author))).toEqual([{ _id: 'ann', name: 'ann' }, null])
    expect(posts[0].readers.map(({ name }) => name)).toEqual(['bob', 'ann'])
    expect(json(posts[0]).notes.map(({ by }) => by)).toEqual([bob, null])
    expect(posts.map(({ commentCount }) => commentCount)).toEqual([2, 1])
    expect(json(posts[1].comments)).toEqual([{ _id: expect.any(String), text: 'other', author: bob }])
  })

  test("populate's match and sort cannot read hidden fields", async () => {
    const readers = async (more) =>
      (await Posts.findById(own.id).populate({ path: 'readers', ...more })).readers
    expect(await readers({ match: { email: 'bob@x.org' } })).toEqual([])
    expect(await readers({ options: { sort: 'name' }, perDocumentLimit: 1 })).toEqual([
      { _id: 'ann', name: 'ann' },
    ])
    await expect(readers({ options: { sort: 'email' } })).rejects.toMatchObject(forbidden())
  })

  test('a hidden reference is not populated, from either side', async () => {
    const hiding = world.as(({ allow, deny }) => {
      for (const subject of ['post', 'comment']) allow('read', subject)
      deny('read', 'comment', { fields: ['post'] })
    })
    expect((await hiding.Comments.findOne().populate('post')).post).toBeUndefined()
    expect((await hiding.Posts.findOne().populate('comments')).comments).toEqual([])
  })

  test('a rule follows a ref, a dotted path, a list of refs and a virtual', async () => {
    const count = (name, subject, where) =>
      world.as(({ allow }) => allow('read', subject, { where }))[name].countDocuments()
    expect((await Comments.find()).map(({ text }) => text)).toEqual(['own', 'own', 'other'])
    expect(await count('Comments', 'comment', { 'post.author.name': 'ann' })).toBe(2)
    expect(await count('Comments', 'comment', { 'post.views': null })).toBe(1)
    expect(await count('Posts', 'post', { readers: { some: { name: 'bob' } } })).toBe(3)
    expect(await count('Posts', 'post', { notes: { every: { 'by.name': 'bob' } } })).toBe(0)
    expect(await count('Posts', 'post', { comments: { some: { text: 'own' } } })).toBe(1)
    for (const where of [
      { readers: { none: { name: 'bob' } } },
      { comments: { every: { text: 'a' } } },
      { id: 'a' },
    ])
      await expect(count('Posts', 'post', where)).rejects.toMatchObject(UNSUPPORTED)
  })

  test('past maxIds a query is refused, unless its filter names the ref or the document', async () => {
    const few = world.as(reader, { maxIds: 1 })
    await expect(few.Comments.find()).rejects.toThrow('more than 1 records of post')
    const [first] = await few.Comments.find({ post: own.id })
    expect((await few.Comments.findById(first.id)).text).toBe('own')
    expect(await few.Comments.find({ post: draft.id })).toEqual([])
    expect((await few.Posts.find().populate('commentCount')).map((post) => post.commentCount)).toEqual([2, 1])
  })

  test('a document is read-only, and nothing in it leads to Mongoose', async () => {
    const post = await Posts.findById(own.id).populate('author comments')
    for (const document of [post, post.author, post.cover, post.notes[0], post.comments[0]])
      for (const name of ['save', '$save', 'updateOne', 'deleteOne', 'populate', '$model', 'ownerDocument'])
        expect(() => document[name]()).toThrow(`A guarded document has no ${name}`)
    expect([post.constructor.modelName, post.db, post.collection, post.$__, post.tags.$parent]).toEqual([])
    expect(() => post.toObject({ transform: (document) => document.save() })).toThrow('true or false')
    expect(post.parent).toBeUndefined()
    expect(() => (post.title = 'a')).toThrow('read only')
  })

  test.each([
    () => Posts.aggregate([]),
    () => Posts.bulkWrite([]),
    () => Posts.distinct('secret'),
    () => Posts.find().where('secret'),
    () => Posts.find().collation({ locale: 'en' }),
    () => Posts.find({}, null, { collation: { locale: 'en' } }),
    () => Posts.find({ $where: 'true' }),
    () => Posts.find({ $or: [{ $expr: { $eq: ['$secret', 's'] } }] }),
    () => Posts.find({ 'notes.0.mark': 5 }),
    () => Posts.find({ 'author.email': 'a' }),
    () => Posts.find({ title: undefined }),
    () => Posts.find().select({ title: '$secret' }),
    () => Posts.find().limit(-1),
    () => Posts.find().populate({ path: 'author', model: 'Post' }),
    () => Comments.find().populate('about'),
  ])('what is not understood is refused: %s', async (query) => {
    await expect((async () => query())()).rejects.toMatchObject(UNSUPPORTED)
  })

  test('a subject can be named, and query middleware must be waived', async () => {
    const { guardModel, Post } = await blog(version, { hook: ({ post }) => post.pre('find', () => {}) })
    await Post.create({ title: 'a' })
    expect(() => guardModel(Post)).toThrow('Post has middleware for find')
    const guarded = guardModel(Post, { subject: 'article', skipMiddleware: true })
    expect(await guarded.for(abilityOf(({ allow }) => allow('read', 'article'))).countDocuments()).toBe(1)
  })

  test("the schema's toJSON applies, and so does sanitizeFilter", async () => {
    const transform = (_, { name }) => ({ called: name })
    const { as, connection } = await blog(version, { hook: ({ user }) => user.set('toJSON', { transform }) })
    const guarded = as(reader).Users
    connection.set('sanitizeFilter', true)
    expect(json(await guarded.findById('ann'))).toEqual({ called: 'ann' })
    await expect(guarded.find({ name: { $ne: null } })).rejects.toMatchObject({ name: 'CastError' })
  })
})
