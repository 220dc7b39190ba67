import { Refusal, XError } from '@x/core'
import type { Settings } from '../options'
import { envelope } from '../send-res/send-res'

type Refused = 'missing' | 'forbidden' | Refusal

function describe(refused: Refused, settings: Settings) {
  if (refused !== 'missing') {
    const { status, code, message } = refused === 'forbidden' ? new Refusal() : refused
    return { name: 'setDocForbiddenError', status, code, message }
  }
  const { notFoundStatusCode = 404, notFoundMsg = 'The resource you requested was not found' } = settings
  return { name: 'setDocNotFoundError', status: notFoundStatusCode, code: 'NOT_FOUND', message: notFoundMsg }
}

export function toError(refused: Refused, settings: Settings): Error {
  const { name, status, code, message } = describe(refused, settings)
  const error = new XError(typeof message === 'string' ? message : JSON.stringify(message), { code, status })
  // Handlers send `message` on as JSON, so an object stays an object.
  return Object.assign(error, { name, statusCode: status, message })
}

export function toRefusal(refused: Refused, settings: Settings): Refusal {
  if (refused instanceof Refusal) return refused
  const { status, code, message } = describe(refused, settings)
  if (settings.handleNotFoundError === false)
    return new Refusal({ status, code, error: toError(refused, settings) })
  return new Refusal({ status, code, body: envelope(status, { message }, settings.sendRes ?? {}) })
}
