module.exports = {
  ...require('./express-versions'),
  ...require('./open-api-errors'),
  ...require('./serve'),
  ...require('./type-errors'),
}
