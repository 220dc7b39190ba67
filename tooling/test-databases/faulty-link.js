const { once } = require('node:events')
const net = require('node:net')

/** A loopback relay in front of a test server, to cut or stall the network between it and a client. */
exports.faultyLink = async function faultyLink(serverUrl) {
  const target = new URL(serverUrl)
  const sockets = new Set()
  let state = 'up'

  function relay(from, to) {
    sockets.add(from)
    from.on('data', (chunk) => to.write(chunk))
    from.on('error', () => to.destroy())
    from.on('close', () => {
      sockets.delete(from)
      to.destroy()
    })
    if (state === 'stalled') from.pause()
  }

  const server = net.createServer({ noDelay: true }, (client) => {
    if (state === 'cut') return client.destroy()
    const database = net.connect({ host: '127.0.0.1', port: target.port, noDelay: true })
    relay(client, database)
    relay(database, client)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  function become(next, act) {
    state = next
    for (const socket of sockets) act(socket)
  }
  const cut = () => become('cut', (socket) => socket.destroy())
  return {
    url: Object.assign(new URL(serverUrl), { port: server.address().port }).href,
    cut,
    stall: () => become('stalled', (socket) => socket.pause()),
    restore: () => become('up', (socket) => socket.resume()),
    async close() {
      cut()
      await once(server.close(), 'close')
    },
  }
}
