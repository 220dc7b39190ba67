import { checkOptions, rule } from '@x/core/options'

export interface PermissionsOptions {
  /** Any value that JSON can carry. */
  denyMsg?: unknown
  /** Default 401. */
  denyStatusCode?: number
  /** What any answer but `true` and `false` means. Default `deny`. */
  defaultBehaviour?: 'deny' | 'access'
  /** Has no effect. The examples in the manual of @samislam/permissions pass it. */
  notFoundMsg?: unknown
}

export interface PermissionsMwOptions extends PermissionsOptions {
  /** False passes a `permissionsDenyError` to `next` in place of answering. */
  handlePermissionErr?: boolean
  /** Merged into the refusal's body. It cannot replace `status`. */
  resBody?: object
}

export type Settings = Required<Omit<PermissionsMwOptions, 'notFoundMsg'>>

export const DEFAULTS: Settings = {
  denyMsg: "You don't have the permission to perform this action",
  denyStatusCode: 401,
  defaultBehaviour: 'deny',
  handlePermissionErr: true,
  resBody: {},
}

export function withOptions(owner: string, base: Settings, options: PermissionsMwOptions = {}): Settings {
  checkOptions(owner, options, {
    denyMsg: rule.anything,
    denyStatusCode: rule.errorStatus,
    defaultBehaviour: rule.oneOf('deny', 'access'),
    handlePermissionErr: rule.boolean,
    resBody: rule.object,
    notFoundMsg: rule.anything,
  })
  return {
    ...base,
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
  }
}
