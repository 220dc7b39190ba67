import { rbacAdmin } from '@x/rbac-admin'
import type { Router } from 'express'
import { z } from 'zod'
import { text } from './http/text'
import type { Services } from './services'

/** Administrators know users by their email address. */
export function adminRoutes({ newsroom, permission, tokens }: Services): Router {
  return rbacAdmin(permission, {
    title: 'Newsroom access',
    signIn: tokens.signedIn,
    loginPath: '/auth/login',
    findUserId: async (typed) =>
      z.email().safeParse(typed).success
        ? (await newsroom.findUser({ email: typed.toLowerCase() }))?.id
        : undefined,
    labelUsers: (ids) =>
      Promise.all(
        ids.map(async (id) =>
          text(40).safeParse(id).success ? (await newsroom.findUser({ id }))?.email : undefined,
        ),
      ),
  })
}
