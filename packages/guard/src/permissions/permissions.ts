import type { MaybePromise } from '@x/core'
import { DEFAULTS, withOptions, type PermissionsOptions } from './options'
import { denyError, grants } from './verdict'

export type Answer = MaybePromise<boolean | null | undefined | void>

/** `method` is `permissions` with defaults of your own. */
export class Permissions {
  readonly method: (permission?: Answer | (() => Answer), options?: PermissionsOptions) => Promise<true>

  constructor(defaults?: PermissionsOptions) {
    const base = withOptions('Permissions', DEFAULTS, defaults)
    this.method = async function permissions(permission, options) {
      // Options as a function are for the middleware: here there is no request to give it.
      const settings = typeof options === 'function' ? base : withOptions('permissions', base, options)
      if (grants(await (typeof permission === 'function' ? permission() : permission), settings)) return true
      throw denyError(settings)
    }
  }
}

/**
 * Resolves to true, or rejects with a `permissionsDenyError`. Await it.
 *
 * @example
 * await permissions(() => post.authorId === req.user.id, { denyMsg: 'Not your post' })
 */
export const permissions = new Permissions().method
