import { sendDocMw, setDoc, setDocMw } from '@x/setdoc'
import { describeOnMongo, mongooseVersions } from '@x/test-databases/mongoose'
import { expressVersions } from '@x/test-kit'
import { NOT_FOUND, serveSteps } from '../../test/apps'

describeOnMongo.each(mongooseVersions)('on $name', ({ mongoose, connect }) => {
  const { ObjectId } = mongoose.Types
  let Post, post
  beforeEach(async () => {
    const toJSON = { transform: (_doc, fields) => ({ ...fields, secret: undefined }) }
    Post = (await connect()).model(
      'Post',
      new mongoose.Schema({ title: String, views: Number, secret: String, owner: 'ObjectId' }, { toJSON }),
    )
    post = await Post.create({ title: 'First', secret: 'hidden' })
  })

  describe.each(expressVersions)('and %s', (_name, express) => {
    test('a query object given once runs afresh for each request', async () => {
      for (const [index, query] of [
        Post.findById(post.id),
        Post.find().lean(),
        Post.aggregate([{ $match: {} }]),
      ].entries()) {
        const api = await serveSteps(express, sendDocMw(query))
        for (const title of [`before ${index}`, `after ${index}`]) {
          await Post.updateMany({}, { title })
          expect((await api.get('/any').expect(200)).text).toContain(title)
        }
      }
    })

    test('pre narrows one run of the query, and not the next', async () => {
      const api = await serveSteps(
        express,
        sendDocMw(Post.findOne(), (req) => ({
          pre: (query) => req.params.id !== 'any' && query.where({ title: req.params.id }),
        })),
      )
      await api.get('/Other').expect(404)
      expect((await api.get('/any').expect(200)).text).not.toContain('hidden')
    })

    test('so it does for an aggregation', async () => {
      const narrowing = (req) => ({ pre: (query) => query.match({ title: req.params.id }) })
      const api = await serveSteps(express, sendDocMw(Post.aggregate([{ $match: {} }]), narrowing))
      expect([(await api.get('/Other')).body.results, (await api.get('/First')).body.results]).toEqual([0, 1])
    })

    test('a missing or malformed id is a 404', async () => {
      const queries = [
        (req) => Post.findById(req.params.id),
        async (req) => Post.findById(req.params.id),
        (req) => Post.findById(req.params.id).orFail(),
        (req) => Post.findOne({ _id: new ObjectId(req.params.id) }),
        (req) =>
          Post.findOne({
            $or: [{ owner: req.params.id }, { _id: post.id, title: req.params.id }, { _id: req.params.id }],
          }),
        (req) => Post.findByIdAndUpdate(req.params.id, { title: 'New' }),
      ]
      for (const query of queries) {
        const api = await serveSteps(express, setDocMw(query))
        await api.get(`/${post.id}`).expect(200)
        for (const id of [String(new ObjectId()), 'abc', 'a%00'])
          await api.get(`/${id}`).expect(404, NOT_FOUND)
      }
    })

    test('authorize sees the document', async () => {
      const authorize = (doc, req) => doc.title === req.params.id
      const api = await serveSteps(
        express,
        setDocMw(Post.findOne(), { authorize, forbiddenAsNotFound: true }),
      )
      await api.get('/First').expect(200)
      await api.get('/Other').expect(404, NOT_FOUND)
    })
  })

  test('a count of 0 and an empty list are results, and other errors stay errors', async () => {
    expect([await setDoc(Post.countDocuments({ views: 1 })), await setDoc(Post.find({ views: 1 }))]).toEqual([
      0,
      [],
    ])
    const failing = [
      Post.findOne({ views: 'many' }),
      Post.findByIdAndUpdate(post.id, { owner: 'abc' }),
      Post.create({ _id: post.id }).catch((error) => ({ error })),
    ]
    const [filter, update, duplicate] = failing
    await expect(setDoc(filter)).rejects.toMatchObject({ name: 'CastError' })
    await expect(setDoc(update)).rejects.toMatchObject({ name: 'CastError' })
    await expect(setDoc(async () => Promise.reject((await duplicate).error))).rejects.toMatchObject({
      code: 11_000,
    })
  })
})
