export { policyGuards, type PolicyGuards, type PolicyGuardsOptions } from './policy-guards'
