import { show } from '@x/core/options'
import { PermissionError } from '../permission-error'

export function invalid(label: string, expected: string, value: unknown): PermissionError {
  return new PermissionError(`${label} must be ${expected}, but got ${show(value)}`, 'INVALID_INPUT')
}
