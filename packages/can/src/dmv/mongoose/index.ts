export { mongoosePlugin } from './mongoose-plugin'
