import { join, toTree, type Tree } from '../where/tree'
import type { Rule } from './rule'

export interface ReadyRule {
  rule: Rule
  /** Holds where the rule is no obstacle: where an `allow` applies, or where a `deny` surely does not. */
  tree: Tree
}

/** The rules for one action on one subject, and the records that they admit. */
export interface Verdict {
  action: string
  subject: string
  allows: ReadyRule[]
  denies: ReadyRule[]
  tree: Tree
}

export function makeVerdict(rules: readonly Rule[], action: string, subject: string): Verdict {
  const allows: ReadyRule[] = []
  const denies: ReadyRule[] = []
  const granting: Tree[] = []
  const needed: Tree[] = [true]
  for (const rule of rules) {
    if (rule.subject !== subject || !rule.actions.includes(action)) continue
    const allow = rule.effect === 'allow'
    const tree = rule.where ? toTree(rule.where, allow) : allow
    ;(allow ? allows : denies).push({ rule, tree })
    if (allow) granting.push(tree)
    else if (!rule.fields) needed.push(tree)
  }
  needed[0] = join(false, granting)
  return { action, subject, allows, denies, tree: join(true, needed) }
}
