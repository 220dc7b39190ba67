module.exports = { ...require('./processes-of'), ...require('./test-processes') }
