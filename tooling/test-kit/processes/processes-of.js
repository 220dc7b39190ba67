const { execFileSync, fork } = require('node:child_process')
const path = require('node:path')

const MAX_STALE_MS = 150
const children = []
const compiled = new Map()

afterEach(() => children.splice(0).forEach((child) => child.kill('SIGKILL')))

function compile(entry) {
  const file = path.join(path.dirname(entry), '../generated/open-adapter.js')
  const flags = [
    '--bundle',
    '--platform=node',
    '--packages=external',
    '--log-level=error',
    `--outfile=${file}`,
  ]
  if (!compiled.has(entry))
    compiled.set(entry, execFileSync(require.resolve('esbuild/bin/esbuild'), [entry, ...flags]))
  return file
}

/** Gives a function that starts a real process on this database. `entry` exports `createPermission` and `openAdapter`. */
exports.processesOf = function processesOf(entry, url) {
  const file = compile(entry)
  return async function start(options = {}) {
    const settings = JSON.stringify({ maxStaleMs: MAX_STALE_MS, ...options })
    const child = fork(path.join(__dirname, 'child.js'), [file, url, settings], { execArgv: [] })
    children.push(child)
    const waiting = new Map()
    const reply = (id) => new Promise((resolve, reject) => waiting.set(id, { resolve, reject }))
    child.on('message', ({ id, value, error }) =>
      error ? waiting.get(id).reject(Object.assign(new Error(), error)) : waiting.get(id).resolve(value),
    )
    const end = () => waiting.forEach(({ reject }) => reject(new Error('The process ended')))
    child.on('close', end).on('error', end)

    /** Such as `call('assign.role', 'ann', 'editor')`. */
    function call(method, ...args) {
      const id = waiting.size
      child.send({ id, path: method, args })
      return reply(id)
    }

    /** Resolves once the write is made and not committed. It goes on after `call('resume')`. */
    async function pausedWrite(...args) {
      await call('pauseNextWrite')
      const [paused, done] = [reply('paused'), call(...args)]
      await Promise.race([paused, done])
      return { done }
    }

    await reply('ready')
    return { call, pausedWrite, maxStaleMs: MAX_STALE_MS, signal: (name) => child.kill(name) }
  }
}
