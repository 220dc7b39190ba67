import { attempt, errorHandler, XError } from '@x/core'
import type { Permission } from '@x/rbac-core'
import { secureRouter, withMiddleware } from '@x/router-kit'
import { json, raw, type ErrorRequestHandler, type RequestHandler, type Router } from 'express'
import type { RbacAdminOptions } from '../options'
import { editDefinition, matrix, names } from './definitions'
import { adminGuards, BODY_TYPES, knownQuery, sameOrigin } from './guards'
import { history } from './history'
import { queryText, type Call } from './request'
import { routes } from './routes'
import { download, preview, upload } from './snapshots'
import { editGrant, grants, holders, me, rights, users, why } from './users'

export function createApi(permission: Permission, options: RbacAdminOptions): Router {
  const { signIn = [], maxUploadBytes = 32 * 2 ** 20 } = options
  const { signedIn, reader, actorOf } = adminGuards(permission)

  function answer(work: (call: Call) => unknown): RequestHandler {
    return (req, res, next) =>
      attempt(async () => {
        const actorId = actorOf(req) as string
        const result = await work({
          req,
          permission,
          options,
          actorId,
          tenant: queryText(req, 'tenant'),
          asActor: permission.as(actorId),
        })
        if (result === undefined) res.status(204).end()
        else res.json(result)
      }, next)
  }

  const api = secureRouter()
  withMiddleware(api, [signIn as RequestHandler, signedIn]).get('/me', answer(me))

  const reading = withMiddleware(api, [signIn as RequestHandler, reader])
  for (const [name, work] of Object.entries({
    rights,
    matrix,
    names,
    users,
    grants,
    why,
    holders,
    routes,
    history,
    snapshot: download,
  })) {
    reading.get(`/${name}`, answer(work))
  }

  // A body is read only once its sender is known.
  const writing = withMiddleware(reading, [sameOrigin, knownQuery])
  const file = raw({ type: BODY_TYPES, limit: maxUploadBytes })
  writing.post('/definitions', json(), answer(editDefinition))
  writing.post('/grants', json(), answer(editGrant))
  writing.post('/snapshot/preview', file, answer(preview))
  writing.post('/snapshot', file, answer(upload))

  api.use(noSuchPath).use(explainLimits).use(errorHandler())
  return api
}

const noSuchPath: RequestHandler = (_req, _res, next) =>
  next(new XError('The API has no such path', { code: 'NOT_FOUND', status: 404 }))

/** The console shows messages below 500 alone, and these two are for the administrator. */
const explainLimits: ErrorRequestHandler = (error: unknown, _req, _res, next) => {
  const { code, message, type, limit } = Object(error) as Record<string, string | undefined>
  if (type === 'entity.too.large')
    return next(new XError(`The upload is larger than ${limit} bytes`, { code: 'TOO_LARGE', status: 413 }))
  next(code === 'UNSUPPORTED' ? new XError(message as string, { code, status: 409 }) : error)
}
