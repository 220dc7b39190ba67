import { createPermission, memoryAdapter } from '@x/rbac-core'

export const failure = (code, message = '') => ({
  name: 'PermissionError',
  code,
  message: expect.stringContaining(message),
})

export const fresh = (options = {}) => createPermission({ adapter: memoryAdapter(), ...options })

/**
 * A real adapter behind a relay that records each call, and lets a test hold answers back or fail calls.
 * `link.after` runs once the store has answered, and before the engine hears of it.
 */
export function relay(adapter = memoryAdapter()) {
  const link = { calls: [], before: () => {}, after: () => {}, inner: adapter, adapter: {} }
  for (const method of Object.keys(adapter)) {
    link.adapter[method] = async (...args) => {
      link.calls.push([method, args[0]])
      await link.before(method)
      const result = await link.inner[method](...args)
      await link.after(method)
      return result
    }
  }
  /** The calls since the last time. */
  link.drain = () => link.calls.splice(0)
  /** Holds back the next answer of `method`. Resolves, once it is held, to the function that lets it go. */
  link.holdNext = (method) =>
    new Promise((held) => {
      link.after = (called) => {
        if (called !== method) return undefined
        link.after = () => {}
        return new Promise((release) => held(release))
      }
    })
  return link
}

/** Changes rows without a log entry, as someone with a database console would. */
export function editByHand(adapter, { grants = [], definitions = [], changes = [] }) {
  return adapter.transaction((tx) => tx.write({ grants, definitions, changes }), new AbortController().signal)
}
