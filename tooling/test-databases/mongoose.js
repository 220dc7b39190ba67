const os = require('node:os')
const { newMongoUrl } = require('./mongo-database')

// Under Wine the server crashes when two commands create one collection at once, as `autoCreate` and a write do.
const OPTIONS = { autoCreate: false, serverSelectionTimeoutMS: 10_000 }
const connections = []

afterAll(() =>
  Promise.all(
    connections.map(async ({ connection, ours }) => {
      // The server may be the developer's own.
      if (ours && process.env.MONGODB_URI && connection.readyState === 1) await connection.dropDatabase()
      await connection.destroy()
    }),
  ),
)

function version(name, mongoose, defaults) {
  /** Connects to a new database, or to `url`. The connection is closed when the test file ends. */
  async function connect(url, options = {}) {
    const connection = mongoose.createConnection(url ?? newMongoUrl(), {
      ...OPTIONS,
      ...defaults,
      ...options,
    })
    connections.push({ connection, ours: url === undefined })
    return connection.asPromise()
  }
  /** Loads a package with this version as its peer. */
  function load(file) {
    let loaded
    jest.isolateModules(() => {
      jest.doMock('mongoose', () => mongoose)
      loaded = require(file)
    })
    return loaded
  }
  return { name, mongoose, connect, load }
}

/** For `describe.each`. Mongoose 9 would load `os` with `import()`, which Jest lacks. */
exports.mongooseVersions = [
  version('Mongoose 8', require('mongoose8')),
  version('Mongoose 9', require('mongoose'), { runtimeAdapters: { os } }),
]

/** Skips without a server. The test run has said so by then, and how to get one. */
exports.describeOnMongo = process.env.TEST_MONGO_URL ? describe : describe.skip
