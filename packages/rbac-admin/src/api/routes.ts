import type { Requirement } from '@x/core'
import { listRoutes, type ListedRoute } from '@x/router-kit'
import type { Application, Request } from 'express'
import { matcher, slice } from './paging'
import { queryCount, queryText, type Call } from './request'

function routesOfApp(req: Request): ListedRoute[] {
  let app = req.app as Application & { parent?: Application }
  while (app.parent) app = app.parent
  return listRoutes(app)
}

function permissionsIn({ kind, names = [], of = [] }: Requirement): readonly string[] {
  return kind === 'permission' ? names : of.flatMap(permissionsIn)
}

export function permissionsOfRoutes(req: Request): string[] {
  return routesOfApp(req).flatMap(({ requirements }) => requirements.flatMap(permissionsIn))
}

export function routes({ req }: Call) {
  const [matches, access] = [matcher(queryText(req, 'search')), queryText(req, 'access')]
  const wanted = (route: ListedRoute) =>
    (access === undefined || route.access === access) &&
    matches([route.method, route.path, ...route.requirements.map((each) => each.description)].join(' '))
  return slice(routesOfApp(req).filter(wanted), queryCount(req, 'after'))
}
