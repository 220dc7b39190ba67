const { fork } = require('node:child_process')
const { once } = require('node:events')

/** `startPostgres` for a test file. It runs in a child, since Jest cannot load that ES module. */
exports.startPostgresOutside = async function startPostgresOutside() {
  const child = fork(__filename, { execArgv: [] })
  const [url] = await once(child, 'message')
  const ask = (method) => () => (child.send(method), once(child, method === 'stop' ? 'exit' : 'message'))
  return { url, halt: ask('halt'), resume: ask('resume'), stop: ask('stop') }
}

async function serve() {
  const server = await require('./postgres-server').startPostgres()
  process.on('message', async (method) => {
    await server[method]()
    if (method === 'stop') process.disconnect()
    else process.send('done')
  })
  process.send(server.url)
}

if (require.main === module) serve()
