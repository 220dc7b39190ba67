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

export function isErrorStatus(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 400 && value <= 599
}
