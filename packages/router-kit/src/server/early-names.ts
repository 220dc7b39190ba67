import { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'

/** What Express 4's router and query parser use on a request before they give it the app's prototype. */
const EXPRESS_4_NAMES = ['baseUrl', 'next', 'originalUrl', 'params', 'query', 'route', '_parsedUrl']

/**
 * Whether the app's prototypes have a name that Node or Express uses before the app has the request. On `app.listen`
 * that use does not meet it. Here a getter would make Node throw, and all requests would share a default `query`.
 */
export function hidesEarlyNames(request: object, response: object, isExpress4: boolean): boolean {
  const req = new IncomingMessage(undefined as unknown as Socket)
  const res = new ServerResponse(req)
  for (const name of ['res', ...(isExpress4 ? EXPRESS_4_NAMES : [])]) Reflect.set(req, name, undefined)
  return hidesNameOf(req, request) || hidesNameOf(res, response)
}

function hidesNameOf(plain: object, prototype: object | null): boolean {
  if (prototype === Object.getPrototypeOf(plain)) return false
  if (prototype === null || Reflect.ownKeys(prototype).some((name) => name in plain)) return true
  return hidesNameOf(plain, Object.getPrototypeOf(prototype) as object | null)
}
