import { keysOf, type Path } from './paths'

const MAX_NAMED = 20
const MAX_LENGTH = 200

/** For a refusal, which must stay short whatever was sent. */
export function namePaths(paths: readonly (Path | { keys: string[] })[], separator: string): string {
  const names = paths.slice(0, MAX_NAMED).map((path) => ('keys' in path ? path.keys : keysOf(path)).join('.'))
  const shown = names.map((name) => (name.length > MAX_LENGTH ? `${name.slice(0, MAX_LENGTH)}…` : name))
  return [...shown, ...(paths.length > MAX_NAMED ? ['…'] : [])].join(separator)
}
