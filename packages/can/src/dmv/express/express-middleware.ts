import { andThen, createGuard, Refusal, XError, type Guard, type Requirement } from '@x/core'
import { checkValue, rule } from '@x/core/options'
import type { Request, Response } from 'express'
import { canMixin, type DmvUser } from '../can-mixin'

let getUser: (req: never, res: never) => unknown = (req: { user?: unknown }) => req.user

/** Says where the user is, for the whole process. It may be async. Default: `req.user`. */
export function user<Req extends object = Request>(getter: (req: Req, res: Response) => unknown): void {
  checkValue('dmv', 'the user getter', getter, rule.function)
  getUser = getter
}

function refusal(status: number, code: string, message: string): Refusal {
  return new Refusal({ status, error: new XError(message, { code, status }) })
}

function userGuard(name: string, requirement: Requirement, ask: (user: Partial<DmvUser>) => unknown): Guard {
  return createGuard({
    name,
    requirement,
    decide: (req, res) =>
      andThen(getUser(req as never, res as never), (found) =>
        found
          ? andThen(ask(found), (answer) => answer === true || refusal(403, 'FORBIDDEN', 'not authorized'))
          : refusal(401, 'UNAUTHENTICATED', 'not authenticated'),
      ),
  })
}

/** A guard that asks the user's `can`. It passes an error with status 401 or 403 to `next`. */
export function permits(verb: string, noun: string): Guard {
  checkValue('permits', 'the verb', verb, rule.text)
  checkValue('permits', 'the noun', noun, rule.text)
  const requirement = { kind: 'policy', description: `May ${verb} ${noun}` }
  return userGuard('permits', requirement, (found) => (found.can ?? canMixin.can).call(found, verb, noun))
}

export function permitsFactory(noun: string): (verb: string) => Guard {
  return (verb) => permits(verb, noun)
}

export function hasRole(roles: string | readonly string[]): Guard {
  checkValue('hasRole', 'the role', roles, rule.either(rule.text, rule.listOf(rule.text, 1)))
  const names = [roles].flat()
  const requirement = {
    kind: 'role',
    description: `The role ${names.join(' and ')}`,
    names,
    match: 'all' as const,
  }
  return userGuard('hasRole', requirement, (found) => (found.hasRole ?? canMixin.hasRole).call(found, roles))
}

export const expressMiddleware = { hasRole, permits, permitsFactory, user }
