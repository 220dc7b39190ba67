const { secureRouter } = require('@x/router-kit')
const { serve } = require('@x/test-kit')
const express = require('express')
const { createElement } = require('react')
const { renderToStaticMarkup } = require('react-dom/server')
const { createSSRApp, reactive, shallowRef } = require('vue')
const { compileScript, parse } = require('vue/compiler-sfc')
const { renderToString } = require('vue/server-renderer')
const { blocksOf, edited, run } = require('./page')
const { sessionOf, signedIn, tokenOf } = require('./session')

const [server, browser] = blocksOf('hide-a-button', 'ts')
const POSTS = {
  own: { id: 'own', authorId: 'ann', title: 'Hello', status: 'draft' },
  locked: { id: 'locked', authorId: 'ann', title: 'Hello', status: 'locked' },
  other: { id: 'other', authorId: 'bob', title: 'Hello', status: 'draft' },
}

async function start(...edits) {
  const users = new Set(['ann', 'bob'])
  const app = secureRouter(express(), { requireAuthorization: true })
  const findUser = async (id) => (users.has(id) ? { id } : null)
  const { rules } = await run(edited(server, ...edits), { app, signedIn, findUser })
  const editable = rules.can('update', 'post', {
    getRecord: (req) => POSTS[req.params.id],
    getPatch: (req) => req.body,
  })
  app.patch('/posts/:id', signedIn, express.json(), editable, (_req, res) => res.end())
  const api = await serve(app)

  // A browser resolves a path against the page's origin.
  const origin = api.get('/').url
  const { loadAbility } = await run(browser, { fetch: (to, options) => fetch(new URL(to, origin), options) })
  return { api, users, loadAbility, abilityOf: (user) => loadAbility(tokenOf(user)) }
}

async function renderReact(ability, post) {
  const { AbilityContext, EditButton } = await run(blocksOf('hide-a-button', 'tsx')[0])
  return renderToStaticMarkup(
    createElement(AbilityContext.Provider, { value: ability }, createElement(EditButton, { post })),
  )
}

async function renderVue(ability, post) {
  const { descriptor } = parse(blocksOf('hide-a-button', 'vue')[0])
  const component = await run(compileScript(descriptor, { id: 'button', inlineTemplate: true }).content)
  const app = createSSRApp(component.default, { post: reactive(post) })
  return renderToString(app.provide('ability', shallowRef(ability)))
}

describe.each([
  ['React', renderReact],
  ['Vue', renderVue],
])('%s', (_name, render) => {
  const shows = async (ability, post) => (await render(ability, post)).includes('<button>Edit</button>')

  test.each([
    ['own', true, 200],
    ['locked', false, 403],
    ['other', false, 403],
  ])('the button and the route agree on the %s post', async (id, shown, status) => {
    const { api, abilityOf } = await start()
    expect(await shows(await abilityOf('ann'), POSTS[id])).toBe(shown)
    await api.patch(`/posts/${id}`).set(sessionOf('ann')).send({ title: 'New' }).expect(status)
  })

  test('there is no button without an ability', async () => {
    expect(await shows(null, POSTS.own)).toBe(false)
  })

  test("trap: a post without its status has no button, and without absent: 'unloaded' a locked one has", async () => {
    const partial = { id: 'locked', authorId: 'ann' }
    expect(await shows(await (await start()).abilityOf('ann'), partial)).toBe(false)
    const lax = await start(["{ absent: 'unloaded' }", '{}'])
    expect(await shows(await lax.abilityOf('ann'), partial)).toBe(true)
  })
})

test('loading fails without a valid token', async () => {
  await expect((await start()).loadAbility('nonsense')).rejects.toThrow('401')
})

test("trap: the JSON shows the rules' values", async () => {
  const { api } = await start()
  await api
    .get('/me/ability')
    .set(sessionOf('ann'))
    .expect('Cache-Control', 'no-store')
    .expect(200, /"locked"/)
})

test('trap: without a record, can is false for an author and canSome is true', async () => {
  const ability = await (await start()).abilityOf('ann')
  expect([ability.can('update', 'post'), ability.canSome('update', 'post')]).toEqual([false, true])
})

test('trap: a loaded ability misses a later change', async () => {
  const { users, abilityOf } = await start()
  const before = await abilityOf('ann')
  users.delete('ann')
  expect(before.can('update', 'post', POSTS.own)).toBe(true)
  expect((await abilityOf('ann')).can('update', 'post', POSTS.own)).toBe(false)
})
