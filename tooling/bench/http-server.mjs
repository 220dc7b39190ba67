// One contender of the HTTP suite, in a process of its own.
import { createSecretKey } from 'node:crypto'
import http from 'node:http'
import { hpp } from '@x/hpp'
import { createPermission, prismaAdapter } from '@x/rbac-prisma'
import { createServer, jwtAuth } from '@x/router-kit'
import express from 'express'
import { expressjwt } from 'express-jwt'
import peerHpp from 'hpp'
import { connect } from './postgres.mjs'
import { caslAbility } from './suites/roles.mjs'

const algorithms = ['HS256']

function ours(key, { url, needed }) {
  const permission = createPermission({
    adapter: prismaAdapter(connect(url)),
    getUserId: (req) => req.auth.sub,
  })
  return [hpp(), jwtAuth({ key, algorithms }), permission.can(needed)]
}

/** A token is remembered with the key object that verified it, so nearly none is found again. */
function changingCopies(secret) {
  const copies = Array.from({ length: 97 }, () => createSecretKey(secret, 'utf8'))
  let turn = 0
  return () => copies[turn++ % copies.length]
}

/** CASL stores no roles, so it is given each user's ability ready made, at no cost. */
function peers(secret, { held, needed }) {
  const abilities = new Map(held.map(([user, names]) => [user, caslAbility(names)]))
  const guard = (req, res, next) => (abilities.get(req.auth.sub)?.can(needed) ? next() : res.sendStatus(403))
  return [peerHpp(), expressjwt({ secret, algorithms }), guard]
}

/** Deleting a property makes V8 keep the object as a dictionary, to which adding one needs no new hidden class. */
function asDictionaries(req, res, next) {
  for (const object of [req, res]) {
    object.first = object.second = undefined
    delete object.first
    delete object.second
  }
  next()
}

const STACKS = {
  unprotected: () => [],
  // What any three such middlewares cost Express, before they check anything.
  unprotectedSteps: () => [
    (req, _res, next) =>
      next(void (Object.defineProperty(req, 'query', { value: req.query }).queryPolluted = {})),
    (req, _res, next) => next(void (req.auth = {})),
    (_req, _res, next) => next(),
  ],
  ours: (given) => ours(given.secret, given),
  oursAsDictionaries: (given) => [asDictionaries, ...ours(given.secret, given)],
  oursForgetting: (given) => ours(changingCopies(given.secret), given),
  peers: (given) => peers(given.secret, given),
  peersWithKey: (given) => peers(createSecretKey(given.secret, 'utf8'), given),
}

/** `listen` is what `app.listen` does. */
const SERVERS = { listen: http.createServer, createServer }

process.on('disconnect', () => process.exit())
process.once('message', (given) => {
  const app = express()
  const routes = given.inSubApp ? express() : app
  routes.get('/posts', ...STACKS[given.stack](given), (req, res) =>
    res.json({ page: req.query.page, posts: [] }),
  )
  if (given.inSubApp) app.use(routes)
  app.use((error, _req, res, next) => (error.status ? res.sendStatus(error.status) : next(error)))

  const server = SERVERS[given.server](app)
  server.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}`))
  process.on('message', () => process.send(process.cpuUsage()))
})
