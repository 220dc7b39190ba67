const { randomUUID } = require('node:crypto')

/** The URL of a new, empty database on a test server. */
exports.newMongoUrl = function newMongoUrl(serverUrl = process.env.TEST_MONGO_URL) {
  const name = `x_test_${randomUUID().replaceAll('-', '')}`
  return serverUrl.replace(/^(mongodb(?:\+srv)?:\/\/[^/?]+)\/?[^?]*/, `$1/${name}`)
}
