import type { EventEmitter } from 'node:events'
import http, { IncomingMessage, ServerResponse } from 'node:http'
import https from 'node:https'
import type { Socket } from 'node:net'
import { optionError, show } from '@x/core/options'
import type { Application } from 'express'
import { isApp, isRoutable } from '../express/internals'
import { hidesEarlyNames } from './early-names'
import { protocolOf, type HttpServerOptions, type HttpsServerOptions } from './options'

/**
 * Node's server for an Express app, at a fraction of the CPU time that `app.listen` takes for each request.
 * With a certificate among the options it serves HTTPS.
 *
 * Express swaps the prototype of each request and response, after which V8 makes a new hidden class for every
 * property that anybody adds. Here they start with the app's prototypes, so the swap changes nothing.
 *
 * @example
 * createServer(app).listen(3000)
 * createServer(app, { key, cert }).listen(443)
 */
export function createServer(app: Application, options: HttpsServerOptions): https.Server
export function createServer(app: Application, options?: HttpServerOptions | HttpsServerOptions): http.Server
export function createServer(app: Application, options: object = {}): http.Server {
  if (!isRoutable(app) || !isApp(app))
    throw optionError('createServer', `it needs an Express app, but got ${show(app)}`)
  const protocol = protocolOf(options) === 'https' ? https : http
  const { request, response } = app as unknown as { request: object; response: object }
  const isExpress4 = app.lazyrouter !== undefined
  /** Whether nothing before the app would notice its prototypes. If something would, requests start as Node's own. */
  let startsEarly = false

  // Functions, since a class cannot be given a prototype that exists already.
  function AppRequest(this: IncomingMessage, ...args: [Socket]) {
    return startsEarly ? void Reflect.apply(IncomingMessage, this, args) : new IncomingMessage(...args)
  }
  function AppResponse(this: ServerResponse, ...args: [IncomingMessage]) {
    return startsEarly ? void Reflect.apply(ServerResponse, this, args) : new ServerResponse(...args)
  }
  // V8 sizes an object by its constructor's ancestors. One that is too small turns into a slow dictionary.
  Object.setPrototypeOf(AppRequest, IncomingMessage)
  Object.setPrototypeOf(AppResponse, ServerResponse)
  AppRequest.prototype = request
  AppResponse.prototype = response

  const classes = { IncomingMessage: AppRequest, ServerResponse: AppResponse } as object
  const server: http.Server = (protocol as typeof http).createServer({ ...options, ...classes }, app)

  // Listeners of ours would not do: Node hands over an upgrade, for one, whenever anybody listens for it.
  server.emit = (event: string, ...args: unknown[]) => {
    if (event === 'connection')
      startsEarly = server.listeners('request')[0] === app && !hidesEarlyNames(request, response, isExpress4)
    else if (event !== 'request') args.forEach(makePlain)
    // Looked up each time, since tracing may patch it later.
    return (protocol.Server.prototype as EventEmitter).emit.call(server, event, ...args)
  }
  return server
}

/** For an event that does not go to the app, such as `upgrade` or `checkContinue`. */
function makePlain(argument: unknown): void {
  if (argument instanceof IncomingMessage) Object.setPrototypeOf(argument, IncomingMessage.prototype)
  if (argument instanceof ServerResponse) Object.setPrototypeOf(argument, ServerResponse.prototype)
}
