import { expected } from '../policy-error'

/** `$` starts a MongoDB operator, and a name such as `constructor` is on every object. */
export const isName = (name: string) => /^[^$.][^.]*$/.test(name) && !(name in Object.prototype)

/** A policy names the same few paths for every viewer. */
const checked = new Set<unknown>()

export function checkPath(path: unknown, place: string): string {
  if (checked.has(path)) return path as string
  if (typeof path !== 'string' || !path.split('.').every(isName))
    expected(place, 'a field or a dotted path', path)
  if (checked.size < 1000) checked.add(path)
  return path
}

/** Whether `path` is `outer` or lies below it. */
export const isWithin = (path: string, outer: string) => `${path}.`.startsWith(`${outer}.`)
