import { compile, type Test } from '../where/compile'
import { join, toTree, type Tree } from '../where/tree'
import type { Rule } from './rule'

export interface ReadyRule extends Rule {
  /** Holds where the rule is no obstacle: where an `allow` applies, or where a `deny` surely does not. */
  tree: Tree
}

/** The rules for one action on one subject, and the records that they admit. */
export interface Verdict {
  allows: ReadyRule[]
  denies: ReadyRule[]
  tree: Tree
  test: Test
}

export function makeVerdict(rules: readonly Rule[]): Verdict {
  const allows: ReadyRule[] = []
  const denies: ReadyRule[] = []
  for (const rule of rules) {
    const allow = rule.effect === 'allow'
    ;(allow ? allows : denies).push({ ...rule, tree: rule.where ? toTree(rule.where, allow) : allow })
  }
  const allowed = join(
    false,
    allows.map((rule) => rule.tree),
  )
  const tree = join(true, [allowed, ...denies.map((rule) => rule.fields !== undefined || rule.tree)])
  return { allows, denies, tree, test: compile(tree) }
}
