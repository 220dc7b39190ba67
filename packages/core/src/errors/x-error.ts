export interface XErrorOptions<Code extends string> {
  code: Code
  status: number
  cause?: unknown
}

/**
 * The base of every error that an @x package raises. Programs may rely on `code`; messages may improve.
 * Below status 500 the message is written for the client. From 500 up it is for your logs alone.
 */
export class XError<Code extends string = string> extends Error {
  override name = 'XError'
  declare readonly code: Code
  declare readonly status: number

  constructor(message: string, { code, status, cause }: XErrorOptions<Code>) {
    super(message, cause === undefined ? undefined : { cause })
    this.code = code
    this.status = status
  }
}
