export { canMixin, type DmvUser } from './can-mixin'
export { expressMiddleware } from './express/express-middleware'
export { getAllNouns, getNoun, getRole, noun, reset, role, type Noun, type Role } from './registry'
