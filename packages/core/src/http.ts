/** The part of Express's response that this package uses, so that it needs no Express types. */
export interface HttpResponse {
  readonly headersSent: boolean
  status(code: number): unknown
  setHeader(name: string, value: string): unknown
  removeHeader(name: string): unknown
  json(body: unknown): unknown
}

export type Next = (error?: unknown) => void

/** Names no route parameters, so Express still infers them for the handlers beside it. */
export type Middleware<Req = object, Res = HttpResponse> = (req: Req, res: Res, next: Next) => void

interface Incoming {
  headers: Record<string, unknown>
  readableEnded: boolean
  readableDidRead: boolean
}

/** Whether the request has a body that no parser has read yet, so that `req.body` says nothing about it. */
export function hasUnreadBody(req: object): boolean {
  const { headers = {}, readableEnded, readableDidRead } = req as Partial<Incoming>
  const isSent = headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0
  return isSent && readableEnded === false && !readableDidRead
}

export function isErrorStatus(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 400 && value <= 599
}
