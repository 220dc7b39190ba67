import { describeRoute, secureRouter, validate, type RouteDescription } from '@x/router-kit'
import { sendRes, setDocMw } from '@x/setdoc'
import type { Request, Router } from 'express'
import { userIdOf } from '../accounts/tokens'
import type { Post } from '../database/newsroom'
import { notFound } from '../http/errors'
import type { Services } from '../services'
import { newPost } from './new-post'
import { address, draft, inOrganisation, manyPosts, onePost, page } from './schemas'

const POSTS = '/orgs/:org/posts'
const POST = '/orgs/:org/posts/:id'

const about = (summary: string, responses: RouteDescription['responses']) =>
  describeRoute({ summary, tags: ['Posts'], responses })
const loaded = (req: { mainDoc?: unknown }) => req.mainDoc as Post

export function postRoutes({ newsroom, permission, tokens }: Services): Router {
  const router = secureRouter()
  const { can } = permission
  const load = setDocMw((req: Request<{ org: string; id: string }>) =>
    newsroom.findPost(req.params.org, req.params.id),
  )
  async function update(post: Post, changes: Partial<Post>): Promise<Post> {
    const updated = await newsroom.updatePost(post, changes)
    if (!updated) throw notFound('post')
    return updated
  }

  router.use(POSTS, tokens.signedIn)

  router.get(
    POSTS,
    about('List posts', { 200: manyPosts }),
    can('posts:read'),
    validate({ params: inOrganisation, query: page }),
    async (req, res) => {
      sendRes(200, res, { $$data: await newsroom.listPosts(req.params.org, req.query) })
    },
  )

  router.post(
    POSTS,
    about('Write a draft', { 201: onePost, 404: 'No such organisation' }),
    can('posts:create'),
    validate({ params: inOrganisation, body: draft }),
    async (req, res) => {
      const post = newPost({ ...req.body, organisationId: req.params.org, authorId: userIdOf(req) })
      if (!(await newsroom.findOrganisation(post.organisationId))) throw notFound('organisation')
      sendRes(201, res, { $$data: await newsroom.addPost(post) })
    },
  )

  router.get(
    POST,
    about('Read a post', { 200: onePost }),
    can('posts:read'),
    validate({ params: address }),
    load,
    (req, res) => {
      sendRes(200, res, { $$data: loaded(req) })
    },
  )

  router.patch(
    POST,
    about('Edit a post', { 200: onePost }),
    can('posts:edit'),
    validate({ params: address, body: draft.partial() }),
    load,
    async (req, res) => {
      sendRes(200, res, { $$data: await update(loaded(req), req.body) })
    },
  )

  router.post(
    `${POST}/publish`,
    about('Publish a post', { 200: onePost }),
    can('posts:publish'),
    validate({ params: address }),
    load,
    async (req, res) => {
      const post = loaded(req)
      sendRes(200, res, {
        $$data: await update(post, { status: 'published', publishedAt: post.publishedAt ?? new Date() }),
      })
    },
  )

  router.delete(
    POST,
    about('Delete a post', { 204: 'Deleted' }),
    can('posts:delete'),
    validate({ params: address }),
    load,
    async (req, res) => {
      await newsroom.removePost(loaded(req))
      res.status(204).end()
    },
  )

  return router
}
