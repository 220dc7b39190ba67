export { mongoFilter } from './mongo-filter'
