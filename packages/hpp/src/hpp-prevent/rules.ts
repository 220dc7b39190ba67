import type { CleanRules } from '../clean/clean'
import { canonical, segmentsOf } from '../clean/paths'
import type { Ban } from '../clean/prune'
import { PROTOTYPE_WORDS, type Settings } from './settings'

type Wanted = Pick<
  Settings,
  'isLastParams' | 'forbiddenTerms' | 'expectedParamsToBeArray' | 'deepSearch' | 'limits'
>

/** Prototype keys go at any depth. `deepSearch` takes the blacklist, and the look at values, below the top. */
export function cleanRules({
  isLastParams,
  forbiddenTerms,
  expectedParamsToBeArray,
  deepSearch,
  limits,
}: Wanted) {
  const terms = new Set([...forbiddenTerms, ...PROTOTYPE_WORDS])
  const ban: Ban = {
    key(key, _value, depth) {
      const segments = segmentsOf(key).map((segment) => segment.trim())
      if (segments.some((segment) => PROTOTYPE_WORDS.includes(segment))) return true
      if (depth > 1 && !deepSearch) return false
      return (
        terms.has(key.trim()) || segments.slice(0, deepSearch ? undefined : 1).some((each) => terms.has(each))
      )
    },
    value: (value, depth) => (depth === 1 || deepSearch) && terms.has(value),
  }
  const whitelist = expectedParamsToBeArray.map((path) => canonical([path]))
  const data: CleanRules = { ban, limits, collapse: undefined }
  const form: CleanRules = { ban, limits, collapse: { keep: isLastParams ? 'last' : 'first', whitelist } }
  return { data, form }
}
