// One process of an application. It runs what its parent sends, and says what came of it.
const { setTimeout: sleep } = require('node:timers/promises')

const [entry, url, json] = process.argv.slice(2)
const { maxStaleMs, jitterMs = 0, ...options } = JSON.parse(json)
const { createPermission, openAdapter } = require(entry)

let permission, pause, resume, watching

/** Each transaction lingers after its writes, so that they do not finish in the order in which they began. */
function lingering(adapter) {
  const linger = (work) => async (transaction) => {
    const result = await work(transaction)
    await (pause?.() ?? sleep(Math.random() * jitterMs))
    return result
  }
  return { ...adapter, transaction: (work, signal) => adapter.transaction(linger(work), signal) }
}

const commands = {
  pauseNextWrite() {
    pause = () => {
      pause = undefined
      process.send({ id: 'paused' })
      return new Promise((resolve) => (resume = resolve))
    }
  },
  resume: () => resume(),

  /** Checks without rest, and gives for each user the latest start of a check that admitted them. */
  async watch(users) {
    const lastAdmitted = {}
    for (watching = true; watching; await sleep(1)) {
      await Promise.all(
        users.map(async (user) => {
          const startedAt = Date.now()
          if (await permission.check.can(user, 'edit')) lastAdmitted[user] = startedAt
        }),
      )
    }
    return lastAdmitted
  },
  stopWatching: () => void (watching = false),
}

function run(path, args) {
  return (commands[path] ?? path.split('.').reduce((holder, key) => holder[key], permission))(...args)
}

process.on('disconnect', () => process.exit())
process.on('message', async ({ id, path, args }) => {
  try {
    process.send({ id, value: await run(path, args) })
  } catch ({ message, status }) {
    process.send({ id, error: { message, status } })
  }
})

Promise.resolve(openAdapter(url, options)).then((adapter) => {
  permission = createPermission({
    adapter: lingering(adapter),
    cache: { maxStaleMs },
    timeoutMs: 10_000,
    writeTimeoutMs: 30_000,
  })
  process.send({ id: 'ready' })
})
