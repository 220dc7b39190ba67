import type { Requirement } from '../guard/requirement'

/** One decision of one guard, as plain data. It has no URL, header, body or error, since those may hold a token. */
export interface LoggedDecision {
  /** `failed` is a guard that could not tell, as in an outage. */
  outcome: 'admitted' | 'refused' | 'failed'
  /** False when the guard was only asked, as a branch of `anyOf` is. The one that asked has its own entry. */
  enforced: boolean
  /** Such as `jwtAuth` or `can`. For a refusal that a handler has thrown, `errorHandler`. */
  guard: string
  /** None for a step that is no guard, such as optional sign-in. */
  requirement: Requirement | undefined
  method: string
  /** The pattern, such as `/orgs/:org/posts/:id`. For a guard in `use`, the path that it is mounted at. */
  route: string
  userId: string | undefined
  tenant: string | undefined
  requestId: string | undefined
  /** The id of the stored API key that the request sent. Missing if it sent none that is known. */
  apiKeyId?: string
  /** This and `code` are missing from an admission. */
  status?: number
  code?: string
  reason: string
}

/** What a guard knows of its decision, and the log cannot read from the request. */
export interface DecisionNote {
  userId?: unknown
  /** `null` says that the decision was about no tenant. */
  tenant?: unknown
  /** Never the key itself. It stays on the request's later entries. */
  apiKeyId?: unknown
  /** The true reason for a refusal that tells the client another. */
  reason?: string
}
