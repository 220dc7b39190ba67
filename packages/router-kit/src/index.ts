export { jwtAuth } from './jwt/jwt-auth'
export type { JwtAlgorithm, JwtKey } from './jwt/keys'
export type { JwtAuthOptions, JwtClaims, JwtHeader } from './jwt/options'
