const { findProgram } = require('@x/test-kit/find-program')
const { startMongo } = require('./mongo-server')
const { startPostgres } = require('./postgres-server')

const { env } = process

function skipping(what, remedy) {
  console.warn(`\n!!! SKIPPING THE ${what} TESTS: ${remedy} !!!`)
}

async function serve(variable, starting) {
  const server = await starting
  globalThis.testServers.push(server)
  env[variable] = server.url
}

async function provideMongo() {
  if (env.MONGODB_URI) env.TEST_MONGO_URL = env.MONGODB_URI
  else if (findProgram('mongod')) await serve('TEST_MONGO_URL', startMongo({ replicaSet: true }))
  else skipping('MONGODB', 'put mongod on PATH, or set MONGODB_URI to a replica set')
}

function provideBrowser() {
  const chromium = env.CHROMIUM_PATH ?? findProgram('chromium', 'chromium-browser', 'google-chrome')
  if (chromium) env.TEST_CHROMIUM = chromium
  else skipping('BROWSER', 'install chromium, or set CHROMIUM_PATH')
}

/** Starts what the tests need, and names each in a TEST_ variable. What is not to be had is skipped aloud. */
module.exports = async function setup() {
  globalThis.testServers = []
  provideBrowser()
  const results = await Promise.allSettled([serve('TEST_POSTGRES_URL', startPostgres()), provideMongo()])
  const failure = results.find(({ status }) => status === 'rejected')
  if (!failure) return
  await require('./teardown')()
  throw failure.reason
}
