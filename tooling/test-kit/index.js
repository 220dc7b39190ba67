module.exports = { ...require('./express-versions'), ...require('./serve'), ...require('./type-errors') }
