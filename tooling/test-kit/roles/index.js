module.exports = { ...require('./model'), ...require('./operations'), ...require('./agrees-with-model') }
