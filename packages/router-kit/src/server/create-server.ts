import type { EventEmitter } from 'node:events'
import http, { IncomingMessage, ServerResponse } from 'node:http'
import https from 'node:https'
import { optionError, show } from '@x/core/options'
import type { Application } from 'express'
import { isApp, isRoutable } from '../express/internals'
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
export function createServer(app: Application, options?: HttpServerOptions): http.Server
export function createServer(app: Application, options: object = {}): http.Server {
  if (!isRoutable(app) || !isApp(app))
    throw optionError('createServer', `it needs an Express app, but got ${show(app)}`)
  const protocol = protocolOf(options) === 'https' ? https : http
  const { request, response } = app as unknown as { request: object; response: object }

  // Functions, since a class cannot be given a prototype that exists already.
  function AppRequest(this: IncomingMessage, ...args: unknown[]) {
    Reflect.apply(IncomingMessage, this, args)
  }
  function AppResponse(this: ServerResponse, ...args: [IncomingMessage]) {
    if (goesStraightToApp(args[0])) return void Reflect.apply(ServerResponse, this, args)
    makePlain(args[0])
    return new ServerResponse(...args)
  }
  // V8 sizes an object by its constructor's ancestors. One that is too small turns into a slow dictionary.
  Object.setPrototypeOf(AppRequest, IncomingMessage)
  Object.setPrototypeOf(AppResponse, ServerResponse)
  AppRequest.prototype = request
  AppResponse.prototype = response

  /** Node answers some requests itself, and a listener may stand before the app. Neither expects Express's objects. */
  function goesStraightToApp({ headers }: IncomingMessage): boolean {
    return (
      headers.host !== undefined &&
      headers.expect === undefined &&
      !server.maxRequestsPerSocket &&
      server.listeners('request')[0] === app
    )
  }

  const classes = { IncomingMessage: AppRequest, ServerResponse: AppResponse } as object
  const server: http.Server = (protocol as typeof http).createServer({ ...options, ...classes }, app)

  // These get no response object. A listener of ours would not do: Node upgrades whenever there is one.
  server.emit = (event: string, ...args: unknown[]) => {
    if (event === 'upgrade' || event === 'connect') makePlain(args[0])
    // Looked up each time, since tracing may patch it later.
    return (protocol.Server.prototype as EventEmitter).emit.call(server, event, ...args)
  }
  return server
}

function makePlain(req: unknown): void {
  Object.setPrototypeOf(req, IncomingMessage.prototype)
}
