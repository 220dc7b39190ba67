import { Router } from 'express'
import { z } from 'zod'
import { userIdOf } from '../accounts/tokens'
import { notFound, taken } from '../http/errors'
import { parse, text } from '../http/input'
import type { Services } from '../services'

const organisation = z.strictObject({
  id: z.string().regex(/^[a-z0-9][a-z0-9-]{1,39}$/, 'Must be 2 to 40 lower-case letters, digits or hyphens'),
  name: text(100),
})
const membership = z.object({ org: text(40), userId: text(40), role: text(255) })
const term = z.strictObject({ expiresAt: z.iso.datetime({ offset: true }).optional() }).default({})

export function organisationRoutes({ newsroom, permission, tokens }: Services): Router {
  const router = Router()

  router.post('/orgs', tokens.signedIn, async (req, res) => {
    const org = parse(organisation, req.body)
    const founder = userIdOf(req)
    if (!(await newsroom.addOrganisation(org))) throw taken('organisation id')
    try {
      await permission.assign.role(founder, 'owner', { tenant: org.id })
    } catch (error) {
      // An organisation without an owner would only block its name.
      await newsroom.removeOrganisation(org.id)
      throw error
    }
    res.status(201).json(org)
  })

  // `as` refuses any role that holds more than the caller does in this organisation.
  router
    .route('/orgs/:org/members/:userId/roles/:role')
    .all(tokens.signedIn, permission.can('rbac:assign'))
    .put(async (req, res) => {
      const { org, userId, role } = parse(membership, req.params)
      const { expiresAt } = parse(term, req.body)
      if (!(await newsroom.findOrganisation(org))) throw notFound('organisation')
      if (!(await newsroom.findUser({ id: userId }))) throw notFound('user')
      await permission.as(userIdOf(req)).assign.role(userId, role, { tenant: org, expiresAt })
      res.status(204).end()
    })
    .delete(async (req, res) => {
      const { org, userId, role } = parse(membership, req.params)
      await permission.as(userIdOf(req)).revoke.role(userId, role, { tenant: org })
      res.status(204).end()
    })

  return router
}
