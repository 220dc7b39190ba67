export { checkOptions, checkValue, optionError } from './check-options'
export { isPlainObject } from './plain-object'
export { rule, type Rule } from './rules'
export { show } from './show'
