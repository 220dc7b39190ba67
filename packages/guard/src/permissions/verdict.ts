import { Refusal, XError } from '@x/core'
import type { Settings } from './options'

export function grants(answer: unknown, { defaultBehaviour }: Settings): boolean {
  return typeof answer === 'boolean' ? answer : defaultBehaviour === 'access' && !(answer instanceof Refusal)
}

export function denyError({ denyMsg, denyStatusCode }: Settings): Error {
  const text = typeof denyMsg === 'string' ? denyMsg : JSON.stringify(denyMsg)
  const error = new XError(text, { code: 'PERMISSION_DENIED', status: denyStatusCode })
  // Handlers send `message` on as JSON, so an object stays an object. The stack has it as text.
  return Object.assign(error, { name: 'permissionsDenyError', statusCode: denyStatusCode, message: denyMsg })
}
