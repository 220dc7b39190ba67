import { randomUUID } from 'node:crypto'
import { XError } from '@x/core'
import { Router } from 'express'
import { rateLimit } from 'express-rate-limit'
import { z } from 'zod'
import type { User } from '../database/newsroom'
import { notFound, taken } from '../http/errors'
import { parse, text } from '../http/input'
import type { Services } from '../services'
import { checkPassword, hashPassword } from './passwords'
import { userIdOf } from './tokens'

const email = z.email().max(254).toLowerCase()
const login = z.strictObject({ email, password: z.string().max(200) })
const registration = z.strictObject({
  email,
  name: text(100).optional(),
  password: z.string().min(12).max(200),
})

const profile = ({ id, email, name }: User) => ({ id, email, name })

export function accountRoutes({ newsroom, permission, tokens, settings }: Services): Router {
  const router = Router()
  const session = (user: User) => ({ token: tokens.issue(user.id), user: profile(user) })
  const limited = rateLimit({
    windowMs: 60_000,
    limit: settings.AUTH_ATTEMPTS_PER_MINUTE,
    standardHeaders: true,
    legacyHeaders: false,
    handler: (_req, _res, next) =>
      next(new XError('Too many attempts. Try again in a minute', { code: 'RATE_LIMITED', status: 429 })),
  })

  router.post('/auth/register', limited, async (req, res) => {
    const { email, name = email, password } = parse(registration, req.body)
    const user = { id: randomUUID(), email, name, passwordHash: await hashPassword(password) }
    if (!(await newsroom.addUser(user))) throw taken('email address')
    res.status(201).json(session(user))
  })

  router.post('/auth/login', limited, async (req, res) => {
    const { email, password } = parse(login, req.body)
    const user = await newsroom.findUser({ email })
    if (!(await checkPassword(password, user?.passwordHash)) || !user) {
      throw new XError('Wrong email address or password', { code: 'WRONG_CREDENTIALS', status: 401 })
    }
    res.json(session(user))
  })

  router.get('/me', tokens.signedIn, async (req, res) => {
    const user = await newsroom.findUser({ id: userIdOf(req) })
    if (!user) throw notFound('user')
    res.json({ ...profile(user), grants: await permission.get.grants(user.id) })
  })

  return router
}
