const { secureRouter } = require('@x/router-kit')
const { describeOnMongo, mongooseVersions } = require('@x/test-databases/mongoose')
const { serve } = require('@x/test-kit')
const express = require('express')
const { blocksOf, edited, run } = require('./page')
const { sessionOf, signedIn } = require('./session')

const { connect } = mongooseVersions.at(-1)
const code = blocksOf('mongodb', 'ts').join('\n')

describeOnMongo('on MongoDB', () => {
  async function start(...edits) {
    const app = secureRouter(express(), { requireAuthorization: true })
    const { permission, Post } = await run(edited(code, ...edits), {
      app,
      express,
      signedIn,
      connection: await connect(),
    })
    const acme = permission.tenant('acme')
    await Promise.all([
      acme.setRoles('ann', ['author']),
      acme.setRoles('bob', ['author']),
      acme.setRoles('rita', ['reader']),
    ])
    const [published, draft, foreign] = await Post.insertMany([
      { org: 'acme', authorId: 'ann', title: 'Published', notes: 'Private', published: true },
      { org: 'acme', authorId: 'ann', title: 'Draft' },
      { org: 'zeta', authorId: 'ann', title: 'Foreign', published: true },
    ])
    const api = await serve(app)
    const list = async (user) => (await api.get('/orgs/acme/posts').set(sessionOf(user)).expect(200)).body
    const titles = async (user) => (await list(user)).map(({ title }) => title).sort()
    const edit = (user, id, body = { title: 'New' }) =>
      api.patch(`/orgs/acme/posts/${id}`).set(sessionOf(user)).send(body)
    return { api, acme, Post, published, draft, foreign, list, titles, edit }
  }

  test('each member lists what their role shows, in their organisation only', async () => {
    const { api, list, titles, published } = await start()
    expect(await list('rita')).toEqual([{ _id: published.id, authorId: 'ann', title: 'Published' }])
    expect(await titles('ann')).toEqual(['Draft', 'Published'])
    expect(await titles('bob')).toEqual(['Published'])
    await api.get('/orgs/acme/posts').expect(401)
    await api.get('/orgs/zeta/posts').set(sessionOf('ann')).expect(403)
  })

  test("an organisation's own role counts, until it is revoked", async () => {
    const { api, acme, titles } = await start()
    await acme.roles.define('intern', { permissions: ['posts:read'] })
    await acme.assign.role('ivy', 'intern')
    expect(await titles('ivy')).toEqual(['Published'])
    await acme.revoke.role('ivy', 'intern')
    await api.get('/orgs/acme/posts').set(sessionOf('ivy')).expect(403)
  })

  test('an author creates only a draft of their own', async () => {
    const { api, Post } = await start()
    const create = (user, body) => api.post('/orgs/acme/posts').set(sessionOf(user)).send(body)
    const { body } = await create('bob', { title: 'Mine' }).expect(201)
    expect(await Post.findById(body._id).lean()).toMatchObject({
      org: 'acme',
      authorId: 'bob',
      published: false,
    })
    await create('bob', { title: 'Mine', published: true }).expect(400)
    await create('rita', { title: 'Mine' }).expect(403)
  })

  test('an edit is 404 for an unreadable post, and 403 for one that is only readable', async () => {
    const { edit, Post, published, draft, foreign } = await start()
    await edit('bob', draft.id).expect(404)
    await edit('ann', foreign.id).expect(404)
    await edit('bob', published.id).expect(403)
    await edit('ann', published.id).expect(403)
    expect(await Post.countDocuments({ title: 'New' })).toBe(0)
    expect((await edit('ann', draft.id).expect(200)).body.title).toBe('New')
    expect(await Post.countDocuments({ title: 'New' })).toBe(1)
  })

  test("trap: a rule without the organisation shows every organisation's posts", async () => {
    const { titles } = await start(['{ org, published: true }', '{ published: true }'])
    expect(await titles('rita')).toEqual(['Foreign', 'Published'])
  })

  test('trap: the model itself is not guarded', async () => {
    const { list } = await start(['await Posts.find()', 'await Post.find()'])
    const posts = await list('rita')
    expect(posts).toHaveLength(3)
    expect(posts).toContainEqual(expect.objectContaining({ notes: 'Private' }))
  })

  test('trap: without _id among the fields, a post has no id and is not found by it', async () => {
    const { list, edit, published } = await start(["['_id', ", '['])
    expect(await list('bob')).toEqual([{ authorId: 'ann', title: 'Published' }])
    await edit('bob', published.id).expect(404)
  })

  test('trap: a malformed id is 400 when it is validated, and otherwise 500', async () => {
    await (await start()).edit('ann', 'nonsense').expect(400)
    const { edit } = await start(
      ['{ params, body }', '{ body }'],
      ['errorHandler()', 'errorHandler({ onError() {} })'],
    )
    await edit('ann', 'nonsense').expect(500)
  })
})
