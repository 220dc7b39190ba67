import type { Tokens } from './accounts/tokens'
import type { Newsroom } from './database/newsroom'
import type { NewsroomPermission } from './roles'
import type { Settings } from './settings'

/** What the routes are built from. */
export interface Services {
  settings: Settings
  newsroom: Newsroom
  permission: NewsroomPermission
  tokens: Tokens
}
