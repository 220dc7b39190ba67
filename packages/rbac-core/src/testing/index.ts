export { adapterContract } from './adapter-contract'
export type { Connect, ContractCase } from './contract-case'
