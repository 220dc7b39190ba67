export { hasRole, permits, permitsFactory, user } from './express-middleware'
