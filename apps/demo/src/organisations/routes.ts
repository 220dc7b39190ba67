import { describeRoute, secureRouter, validate } from '@x/router-kit'
import type { Router } from 'express'
import { z } from 'zod'
import { userIdOf } from '../accounts/tokens'
import { notFound, taken } from '../http/errors'
import { text } from '../http/text'
import type { Services } from '../services'

const organisation = z.strictObject({
  id: z.string().regex(/^[a-z0-9][a-z0-9-]{1,39}$/, 'Must be 2 to 40 lower-case letters, digits or hyphens'),
  name: text(100),
})
const membership = z.object({ org: text(40), userId: text(40), role: text(255) })
const term = z.strictObject({ expiresAt: z.iso.datetime({ offset: true }).optional() }).default({})

const MEMBER_ROLE = '/orgs/:org/members/:userId/roles/:role'

export function organisationRoutes({ newsroom, permission, tokens }: Services): Router {
  const router = secureRouter()
  const tags = ['Organisations']
  router.use('/orgs', tokens.signedIn)

  router.post(
    '/orgs',
    describeRoute({
      summary: 'Found an organisation',
      tags,
      responses: { 201: organisation, 409: 'The id is taken' },
    }),
    validate({ body: organisation }),
    async (req, res) => {
      const founder = userIdOf(req)
      if (!(await newsroom.addOrganisation(req.body))) throw taken('organisation id')
      try {
        await permission.assign.role(founder, 'owner', { tenant: req.body.id })
      } catch (error) {
        // An organisation without an owner would only block its name.
        await newsroom.removeOrganisation(req.body.id)
        throw error
      }
      res.status(201).json(req.body)
    },
  )

  // `as` refuses any role that holds more than the caller does in this organisation.
  router.put(
    MEMBER_ROLE,
    describeRoute({
      summary: 'Give a role',
      tags,
      responses: { 204: 'Given', 404: 'No such organisation, user or role' },
    }),
    permission.can('rbac:assign'),
    validate({ params: membership, body: term }),
    async (req, res) => {
      const { org, userId, role } = req.params
      if (!(await newsroom.findOrganisation(org))) throw notFound('organisation')
      if (!(await newsroom.findUser({ id: userId }))) throw notFound('user')
      await permission.as(userIdOf(req)).assign.role(userId, role, { tenant: org, ...req.body })
      res.status(204).end()
    },
  )

  router.delete(
    MEMBER_ROLE,
    describeRoute({
      summary: 'Take a role away',
      tags,
      responses: { 204: 'Taken away', 404: 'The user lacks that role' },
    }),
    permission.can('rbac:assign'),
    validate({ params: membership }),
    async (req, res) => {
      const { org, userId, role } = req.params
      await permission.as(userIdOf(req)).revoke.role(userId, role, { tenant: org })
      res.status(204).end()
    },
  )

  return router
}
