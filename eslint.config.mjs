import { workspaceConfig } from './tooling/eslint-config/index.mjs'

export default workspaceConfig(import.meta.dirname)
