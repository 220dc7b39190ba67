import { XError } from '@x/core'

export const notFound = (what: string) => new XError(`No such ${what}`, { code: 'NOT_FOUND', status: 404 })

export const taken = (what: string) => new XError(`That ${what} is taken`, { code: 'TAKEN', status: 409 })
