// The sign-in that the recipes take for granted.
const { createHmac, randomBytes } = require('node:crypto')
const { jwtAuth } = require('@x/router-kit')

const secret = randomBytes(32).toString('hex')
const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url')

function tokenOf(sub) {
  const signed = `${encode({ alg: 'HS256' })}.${encode({ sub })}`
  return `${signed}.${createHmac('sha256', secret).update(signed).digest('base64url')}`
}

module.exports = {
  secret,
  tokenOf,
  sessionOf: (sub) => ({ authorization: `Bearer ${tokenOf(sub)}` }),
  signedIn: jwtAuth({ key: secret, algorithms: ['HS256'] }),
}
