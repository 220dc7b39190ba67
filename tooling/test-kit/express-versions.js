/** For `describe.each(expressVersions)('on %s', (_name, express) => …)`. */
exports.expressVersions = [
  ['Express 4', require('express4')],
  ['Express 5', require('express')],
]
