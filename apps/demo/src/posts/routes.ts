import { Router } from 'express'
import { z } from 'zod'
import { userIdOf } from '../accounts/tokens'
import type { Post } from '../database/newsroom'
import { notFound } from '../http/errors'
import { parse, text } from '../http/input'
import type { Services } from '../services'
import { newPost } from './new-post'

const draft = z.strictObject({
  title: text(200),
  body: text(20_000),
  notes: text(2000).nullable().optional(),
})
const page = z.object({
  after: text(40).optional(),
  limit: z.coerce.number().int().min(1).max(100).default(20),
})
const address = z.object({ org: text(40), id: text(40) })

function found(post: Post | null): Post {
  if (!post) throw notFound('post')
  return post
}

export function postRoutes({ newsroom, permission, tokens }: Services): Router {
  const router = Router()
  const { can } = permission
  async function load(params: unknown): Promise<Post> {
    const { org, id } = parse(address, params)
    return found(await newsroom.findPost(org, id))
  }

  router.use('/orgs/:org/posts', tokens.signedIn)

  router.get('/orgs/:org/posts', can('posts:read'), async (req, res) => {
    res.json({ data: await newsroom.listPosts(req.params.org, parse(page, req.query)) })
  })

  router.post('/orgs/:org/posts', can('posts:create'), async (req, res) => {
    const post = newPost({
      ...parse(draft, req.body),
      organisationId: req.params.org,
      authorId: userIdOf(req),
    })
    if (!(await newsroom.findOrganisation(post.organisationId))) throw notFound('organisation')
    res.status(201).json({ data: await newsroom.addPost(post) })
  })

  router.get('/orgs/:org/posts/:id', can('posts:read'), async (req, res) => {
    res.json({ data: await load(req.params) })
  })

  router.patch('/orgs/:org/posts/:id', can('posts:edit'), async (req, res) => {
    const changes = parse(draft.partial(), req.body)
    res.json({ data: found(await newsroom.updatePost(await load(req.params), changes)) })
  })

  router.post('/orgs/:org/posts/:id/publish', can('posts:publish'), async (req, res) => {
    const post = await load(req.params)
    const changes = { status: 'published', publishedAt: post.publishedAt ?? new Date() }
    res.json({ data: found(await newsroom.updatePost(post, changes)) })
  })

  router.delete('/orgs/:org/posts/:id', can('posts:delete'), async (req, res) => {
    await newsroom.removePost(await load(req.params))
    res.status(204).end()
  })

  return router
}
