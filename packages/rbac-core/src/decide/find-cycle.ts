import { keyOf, type Definitions } from './definitions'

/** A cycle that these roles lead to, as in `['a', 'b', 'a']`. Linear, and keeps its own stack. */
export function findCycle(roles: readonly string[], definitions: Definitions): string[] | undefined {
  const finished = new Set<string>()
  const path: string[] = []
  const onPath = new Set<string>()
  const pending = [roles.values()]

  for (let parents = pending.at(-1); parents; parents = pending.at(-1)) {
    const name = parents.next().value
    if (name === undefined) {
      pending.pop()
      const done = path.pop()
      if (done !== undefined && onPath.delete(done)) finished.add(done)
    } else if (onPath.has(name)) {
      return [...path.slice(path.indexOf(name)), name]
    } else if (!finished.has(name)) {
      path.push(name)
      onPath.add(name)
      pending.push((definitions.get(keyOf({ kind: 'role', name }))?.inherits ?? []).values())
    }
  }
  return undefined
}
