export {
  groupErrorHandler,
  groupMiddleware,
  groupPrefix,
  partialWithErrorHandler,
  partialWithMiddleware,
  withErrorHandler,
  withMiddleware,
} from './express-kun/wrappers'
export { getTokenFromBearer, TokenError } from './express-kun/token'
export { partialWithJWTAuthMiddleware, withJWTAuthMiddleware } from './express-kun/with-jwt'
export { jwtAuth } from './jwt/jwt-auth'
export type { JwtAlgorithm, JwtKey } from './jwt/keys'
export type { JwtAuthOptions, JwtClaims, JwtHeader } from './jwt/options'
export { describeRoute, type RouteDescription } from './routes/describe-route'
export { listRoutes, type ListedRoute } from './routes/list-routes'
export { open } from './secure/open'
export { secureRouter } from './secure/secure-router'
export { validate, type FieldError, type RequestSchemas } from './validate/validate'
