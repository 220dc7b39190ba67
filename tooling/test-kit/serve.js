const { once } = require('node:events')
const { createServer } = require('node:http')
const supertest = require('supertest')

const servers = []

afterAll(() => {
  for (const server of servers) server.close().closeAllConnections()
})

/** Serves an app on loopback until the test file ends. Left alone, supertest binds every interface. */
exports.serve = async function serve(app) {
  const server = createServer(app).listen(0, '127.0.0.1')
  servers.push(server)
  await once(server, 'listening')
  return supertest(`http://127.0.0.1:${server.address().port}`)
}
