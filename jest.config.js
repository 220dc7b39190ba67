module.exports = require('./tooling/jest-config')
