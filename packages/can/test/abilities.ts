import { abilityFromJSON, definePolicy } from '@x/can'

export const abilityOf = (define, options?) => definePolicy(define, options).for(undefined)

export const reading = (where, options?) =>
  abilityOf(({ allow }) => allow('read', 'post', { where }), options)

export const readingUnless = (where, options?) =>
  abilityOf(({ allow, deny }) => {
    allow('read', 'post')
    deny('read', 'post', { where })
  }, options)

export const throughJson = (ability) => abilityFromJSON(JSON.parse(JSON.stringify(ability)))
