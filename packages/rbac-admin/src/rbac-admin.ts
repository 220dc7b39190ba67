import { checkValue } from '@x/core/options'
import type { Permission } from '@x/rbac-core'
import { describeRoute, secureRouter } from '@x/router-kit'
import type { Router } from 'express'
import { createApi } from './api/create-api'
import { checkAdminOptions, type RbacAdminOptions } from './options'
import { securityHeaders, servePage } from './page'

/**
 * A JSON API and a web console for the roles of `permission`. Reading needs `rbac:read`, and every write goes
 * through `as(actor)`.
 *
 * @example
 * app.use('/admin', rbacAdmin(permission, { signIn: jwtAuth({ key, algorithms: ['HS256'] }) }))
 */
export function rbacAdmin<Name extends string, Role extends string>(
  permission: Permission<Name, Role>,
  options: RbacAdminOptions = {},
): Router {
  const isPermission = () => typeof permission?.userIdOf === 'function'
  checkValue('rbacAdmin', 'the first argument', permission, {
    expected: 'the result of createPermission',
    test: isPermission,
  })
  checkAdminOptions(options)

  const router = secureRouter()
  router.use(describeRoute({ hidden: true }), securityHeaders)
  servePage(router, options)
  router.use('/api', createApi(permission as unknown as Permission, options))
  return router
}
