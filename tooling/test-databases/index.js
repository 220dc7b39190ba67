module.exports = {
  ...require('./faulty-link'),
  ...require('./postgres-database'),
  ...require('./postgres-server'),
}
