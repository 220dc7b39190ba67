import { isDeepStrictEqual } from 'node:util'
import { join, type Hop, type Tree } from '@x/can/internal'

// With `project: may('read', 'project')`, a readable task has a readable project. Knowing that saves asking the database twice.
// Conditions are matched by their form alone, so one that is written in two ways is still asked twice.

/** That the record behind the to-one relation meets `where`. */
export const behind = (path: string, where: Tree): Hop => ({ op: 'some', path, isList: false, where })

/** Whether `tree` holds only where the condition does. */
export function implies(tree: Tree, condition: Hop): boolean {
  if (typeof tree === 'boolean' || !('of' in tree)) return isDeepStrictEqual(tree, condition)
  return tree.of[tree.op === 'and' ? 'some' : 'every']((part) => implies(part, condition))
}

/** What is left of `tree` for rows that are known to meet `known`. */
export function assuming(tree: Tree, known: Tree): Tree {
  const facts = partsOf(known)
  function rest(node: Tree): Tree {
    if (typeof node === 'boolean') return node
    if (facts.some((fact) => isDeepStrictEqual(fact, node))) return true
    return 'of' in node ? join(node.op === 'and', node.of.map(rest)) : node
  }
  return rest(tree)
}

const partsOf = (tree: Tree): Tree[] =>
  typeof tree === 'object' && tree.op === 'and' ? tree.of.flatMap(partsOf) : [tree]
