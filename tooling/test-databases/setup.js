const { startPostgres } = require('./postgres-server')

module.exports = async function setup() {
  const postgres = await startPostgres()
  process.env.TEST_POSTGRES_URL = postgres.url
  globalThis.testServers = [postgres]
}
