import { registerDmv } from './register-dmv'

export { registerDmv }

const { angular } = globalThis as { angular?: object }
if (angular) registerDmv(angular)
