import type * as http from 'node:http'
import type * as https from 'node:https'
import { isPlainObject, optionError, show } from '@x/core/options'

type Classes = 'IncomingMessage' | 'ServerResponse'
/** The keys must be there, but may be undefined, as a variable of the environment is. That is checked when it runs. */
type Naming<Key extends keyof https.ServerOptions> = { [Name in Key]: https.ServerOptions[Name] }
type Certificate = Naming<'key' | 'cert'> | Naming<'pfx'> | Naming<'SNICallback'>

export type HttpServerOptions = Omit<http.ServerOptions, Classes>
export type HttpsServerOptions = Omit<https.ServerOptions, Classes> & Certificate

const HTTP_OPTIONS = new Set([
  'connectionsCheckingInterval',
  'headersTimeout',
  'highWaterMark',
  'insecureHTTPParser',
  'joinDuplicateHeaders',
  'keepAlive',
  'keepAliveInitialDelay',
  'keepAliveTimeout',
  'keepAliveTimeoutBuffer',
  'maxHeaderSize',
  'noDelay',
  'optimizeEmptyRequests',
  'rejectNonStandardBodyWrites',
  'requestTimeout',
  'requireHostHeader',
  'shouldUpgradeCallback',
  'uniqueHeaders',
])

/** Node ignores an option that it does not know, so a certificate that is misspelt or unset would mean plain text. */
export function protocolOf(options: unknown): 'http' | 'https' {
  if (!isPlainObject(options))
    throw optionError('createServer', `the options must be an object, but got ${show(options)}`)
  const names = Object.keys(options)
  const ownClass = names.find((name) => name === 'IncomingMessage' || name === 'ServerResponse')
  if (ownClass)
    throw optionError('createServer', `it sets "${ownClass}" itself. Extend app.request or app.response`)

  if ((options.key && options.cert) || options.pfx || options.SNICallback) return 'https'
  const other = names.find((name) => !HTTP_OPTIONS.has(name))
  if (other === undefined) return 'http'
  throw optionError(
    'createServer',
    `${show(other)} is not an option of plain HTTP. HTTPS needs both "key" and "cert", or "pfx", or "SNICallback"`,
  )
}
