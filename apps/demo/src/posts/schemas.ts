import { z } from 'zod'
import { text } from '../http/text'

export const inOrganisation = z.object({ org: text(40).describe('Such as gazette') })
export const address = inOrganisation.extend({ id: text(40) })

export const draft = z.strictObject({
  title: text(200),
  body: text(20_000),
  notes: text(2000).nullable().optional(),
})

export const page = z.object({
  after: text(40).optional().describe('The id of the last post of the page before'),
  limit: z.coerce.number().int().min(1).max(100).default(20),
})

const post = z
  .strictObject({
    id: z.string(),
    organisationId: z.string(),
    authorId: z.string(),
    title: z.string(),
    body: z.string(),
    status: z.enum(['draft', 'published']),
    notes: z.string().nullable().optional(),
    createdAt: z.iso.datetime(),
    publishedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'Post' })

export const onePost = z.strictObject({ status: z.literal('success'), data: post })
export const manyPosts = z.strictObject({
  status: z.literal('success'),
  results: z.int(),
  data: z.array(post),
})
