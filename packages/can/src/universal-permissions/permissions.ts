import { setEntry, type ActionTable } from '../ability/action-table'
import { refusePromise } from '../policy-error'

/** A function of the viewer and the entity, or any value. A truthy result permits. */
type Definition = ((viewer: never, entity: never) => unknown) | NonNullable<unknown> | null | undefined

function need(holds: boolean, demand: string, value: unknown): void {
  if (!holds) throw new TypeError(`${demand}, but got ${typeof value}`)
}

function listed(type: unknown, actions: string | readonly string[]): readonly string[] {
  need(typeof type === 'string', 'First Argument must be a string', type)
  need(
    typeof actions === 'string' || Array.isArray(actions),
    'Second Argument must be a string or an array',
    actions,
  )
  return [actions].flat()
}

/**
 * The class of universal-permissions. Its rules are functions, so they give no filter and no JSON.
 *
 * @example
 * const { can } = new Permissions({ post: { see: true, edit: (user: User, post: Post) => user.id === post.authorId } })
 */
export class Permissions {
  readonly can: (viewer: object | null | undefined, action: string, target: string | object) => boolean
  readonly set: (type: string, actions: string | readonly string[], definition: Definition) => void
  readonly remove: (type: string, actions: string | readonly string[]) => void

  constructor(definitions: Readonly<Record<string, Readonly<Record<string, Definition>>>> = {}) {
    const table: ActionTable<Definition> = new Map()
    for (const [type, actions] of Object.entries(definitions))
      table.set(type, new Map(Object.entries(actions)))

    this.can = (viewer, action, target) => {
      need(
        viewer == null || typeof viewer === 'object',
        'First argument must be an object, null, or undefined',
        viewer,
      )
      need(typeof action === 'string', 'Second argument must be a string', action)
      const named = typeof target === 'string'
      need(
        named || (typeof target === 'object' && target !== null),
        'Last argument must be an object or a string ',
        target,
      )
      const [entry, extra] = named ? [[target, null] as const] : Object.entries<unknown>(target as never)
      if (!entry || extra) throw new Error('Last argument must have exactly one property')
      const [type, entity] = entry
      if (!table.has(type)) throw new Error(`Unknown permission type ${type}. Check _permissions definitions`)

      refusePromise(viewer, 'can', 'a viewer')
      refusePromise(entity, 'can', 'one record')
      let answer: unknown = table.get(type)?.get(action)
      try {
        if (typeof answer === 'function') answer = (answer as (...args: unknown[]) => unknown)(viewer, entity)
      } catch (error) {
        // The rule read a viewer or an entity that is not there.
        if ((viewer == null || entity == null) && (error as Error | undefined)?.name === 'TypeError')
          return false
        throw error
      }
      refusePromise(answer, `${type}.${action}`, 'an answer')
      return Boolean(answer)
    }

    this.set = (type, actions, definition) => {
      for (const action of listed(type, actions)) setEntry(table, type, action, definition)
    }

    this.remove = (type, actions) => {
      const names = listed(type, actions)
      if (!table.has(type)) throw new Error(`Unknown permission type ${type}`)
      for (const action of names) table.get(type)?.delete(action)
    }
  }
}
