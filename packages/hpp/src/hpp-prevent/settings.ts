import { checkOptions, rule } from '@x/core/options'
import { LIMIT_RULES, limitsOf, type Limits } from '../clean/limits'

/** The spellings are hpp-prevent's. */
export interface HppPreventOptions extends Partial<Limits> {
  takeLastOcurrences?: boolean
  blackList?: readonly string[]
  blacklist?: readonly string[]
  whiteList?: readonly string[]
  whitelist?: readonly string[]
  returnBadRequestReponse?: boolean
  customInvalidParamMessage?: string | object
  canIgnoreBodyParse?: boolean
  deepSearch?: boolean
}

export interface HppPreventConfig {
  isLastParams: boolean
  forbiddenTerms: string[]
  expectedParamsToBeArray: string[]
  isToReturn400Reponse: boolean
  invalidParamMessage: string | object | undefined
  ignoreBodyParse: boolean
  deepSearch: boolean
  /** The same as `deepSearch`. */
  deepObjectSearch: boolean
}

export type Settings = HppPreventConfig & { limits: Limits }

export const PROTOTYPE_WORDS = ['__proto__', 'constructor']

const DEFAULTS: Settings = {
  isLastParams: true,
  forbiddenTerms: PROTOTYPE_WORDS,
  expectedParamsToBeArray: [],
  isToReturn400Reponse: false,
  invalidParamMessage: undefined,
  ignoreBodyParse: false,
  deepSearch: false,
  deepObjectSearch: false,
  limits: limitsOf({}),
}

let current = DEFAULTS

export const currentSettings = () => current

export function withOptions(owner: string, base: Settings, options: HppPreventOptions): Settings {
  const terms = rule.listOf(rule.text)
  checkOptions(owner, options, {
    takeLastOcurrences: rule.boolean,
    blackList: terms,
    blacklist: terms,
    whiteList: terms,
    whitelist: terms,
    returnBadRequestReponse: rule.boolean,
    customInvalidParamMessage: rule.either(rule.text, rule.object, rule.listOf(rule.anything)),
    canIgnoreBodyParse: rule.boolean,
    deepSearch: rule.boolean,
    ...LIMIT_RULES,
  })
  const {
    deepSearch = base.deepSearch,
    maxDepth = base.limits.maxDepth,
    maxValues = base.limits.maxValues,
  } = options
  return {
    isLastParams: options.takeLastOcurrences ?? base.isLastParams,
    forbiddenTerms: joined(options.blackList, options.blacklist) ?? base.forbiddenTerms,
    expectedParamsToBeArray: joined(options.whiteList, options.whitelist) ?? base.expectedParamsToBeArray,
    isToReturn400Reponse: options.returnBadRequestReponse ?? base.isToReturn400Reponse,
    invalidParamMessage: options.customInvalidParamMessage ?? base.invalidParamMessage,
    ignoreBodyParse: options.canIgnoreBodyParse ?? base.ignoreBodyParse,
    deepSearch,
    deepObjectSearch: deepSearch,
    limits: { maxDepth, maxValues },
  }
}

function joined(one?: readonly string[], other?: readonly string[]): string[] | undefined {
  return (one ?? other) && [...(one ?? []), ...(other ?? [])]
}

/** Sets the defaults of `hppPrevent`, for the whole process. An option left out goes back to its default. */
export function config(options: HppPreventOptions = {}): void {
  current = withOptions('config', DEFAULTS, options)
}

export function resetConfig(): void {
  current = DEFAULTS
}

export function getCurrentConfig(): HppPreventConfig {
  const copy: HppPreventConfig & { limits?: Limits } = {
    ...current,
    forbiddenTerms: [...current.forbiddenTerms],
    expectedParamsToBeArray: [...current.expectedParamsToBeArray],
  }
  delete copy.limits
  return copy
}
