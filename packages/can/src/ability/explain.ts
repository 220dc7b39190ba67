import { readField, UNKNOWN } from '../where/read-field'
import { toTree, type Tree } from '../where/tree'
import type { Verdict } from './verdict'
import { holds, type View } from './view'

const pathsIn = (tree: Tree): string[] =>
  typeof tree === 'boolean' ? [] : 'of' in tree ? tree.of.flatMap(pathsIn) : [tree.path]

export function reasonFor({ action, subject, allows, denies, tree }: Verdict, view: View): string {
  const question = `${action} on ${subject}`
  const grant = allows.find((rule) => holds(rule.tree, view))
  const obstacles = denies.filter((each) => !each.rule.fields && !holds(each.tree, view))
  if (grant && obstacles.length === 0) return grant.rule.because ?? `A rule allows ${question}`
  const denial = obstacles.find(({ rule }) => holds(toTree(rule.where ?? {}, true), view))
  if (denial) return denial.rule.because ?? `A rule denies ${question}`

  const { values, unloaded } = view
  if (!values && tree) return 'It depends on the record'
  const paths = (grant ? obstacles : allows).flatMap((rule) => pathsIn(rule.tree))
  const unclear = paths.find(
    (path) => values && readField(values, path, path.split('.'), unloaded) === UNKNOWN,
  )
  // A denial that neither holds nor fails met a value of another kind than its own.
  return (unclear ?? grant)
    ? `A rule cannot read ${unclear ?? [...new Set(paths)].join(' or ')} in this record`
    : `No rule allows ${question}`
}
