module.exports = {
  ...require('./faulty-link'),
  ...require('./free-port'),
  ...require('./maria-server'),
  ...require('./mongo-database'),
  ...require('./mongo-server'),
  ...require('./postgres-database'),
  ...require('./postgres-server'),
  ...require('./start-outside'),
}
