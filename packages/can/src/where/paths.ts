import { expected } from '../policy-error'

export function checkText(text: unknown, place: string): string {
  return typeof text === 'string' && text !== '' ? text : expected(place, 'a string', text)
}

/** A denial of `*` that was taken for a name would deny nothing. */
export function checkName(name: unknown, place: string): string {
  return checkText(name, place).includes('*') ? expected(place, 'no wildcard', name) : (name as string)
}

/** `$` starts a MongoDB operator, `*` is no wildcard, and a name such as `constructor` is on every object. */
export const isName = (name: string) => /^[^$.*][^.]*$/.test(name) && !(name in Object.prototype)

export function checkPath(path: unknown, place: string): string {
  const isPath = typeof path === 'string' && (isName(path) || path.split('.').every(isName))
  return isPath ? path : expected(place, 'a field or a dotted path', path)
}

/** Whether `path` is `outer` or lies below it. */
export const isWithin = (path: string, outer: string) => `${path}.`.startsWith(`${outer}.`)

/** Nothing for a plain field, which is read in one step. */
export const keysIn = (path: string) => (path.includes('.') ? path.split('.') : undefined)
