export { checkOptions, checkValue, optionError } from './check-options'
export { rule, type Rule } from './rules'
export { show } from './show'
