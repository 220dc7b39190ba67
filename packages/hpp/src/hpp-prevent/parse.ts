import { ok } from 'node:assert'
import { checkValue, rule } from '@x/core/options'
import { clean, type CleanRules } from '../clean/clean'
import { keysOf } from '../clean/paths'
import { isFields, type Fields } from '../clean/values'
import { cleanRules } from './rules'
import { currentSettings } from './settings'

export interface ParsedParams<Params = Record<string, unknown>> {
  sanitizedParams: Params
  /** The paths of what was removed. */
  forbiddenParametersFound: string[]
}

/** Cleans a query as `hppPrevent` would, into a new object. Past a limit it throws an error with status 400. */
export function parseParams(
  objectParams: object | undefined,
  isLastParams: boolean,
  forbiddenTerms: readonly string[],
  expectedParamsToBeArray: readonly string[],
): ParsedParams {
  for (const [name, value] of Object.entries({ isLastParams, forbiddenTerms, expectedParamsToBeArray })) {
    ok(value !== undefined, `${name} can't be undefined`)
    checkValue('parseParams', name, value, name === 'isLastParams' ? rule.boolean : rule.listOf(rule.text))
  }
  const wanted = {
    ...currentSettings(),
    isLastParams,
    forbiddenTerms: [...forbiddenTerms],
    expectedParamsToBeArray: [...expectedParamsToBeArray],
  }
  return parse(objectParams, cleanRules(wanted).form) as ParsedParams
}

/** Removes prototype words from a body. Its arrays stay, because nothing here tells a form from JSON. */
export function parseRequestBody(bodyParams: unknown): ParsedParams<unknown> {
  return parse(bodyParams, cleanRules({ ...currentSettings(), forbiddenTerms: [] }).data)
}

function parse(input: unknown, rules: CleanRules): ParsedParams<unknown> {
  const given = input ?? {}
  if (isFields(given) && Object.keys(given).length === 0)
    return { sanitizedParams: {}, forbiddenParametersFound: [] }
  const { value, removed } = clean(given, rules)
  return {
    sanitizedParams: isFields(value) ? (Object.assign(Object.create(null), value) as Fields) : value,
    forbiddenParametersFound: removed.map((path) => keysOf(path).reduce((start, key) => `${start}.${key}`)),
  }
}
