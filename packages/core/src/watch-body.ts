/**
 * Notices reads of `req.body`, and of an upload's `req.file` and `req.files`, without making one.
 * The function that it returns ends that, leaves the request as it was, and says whether there was a read.
 * Assigning a body ends it too.
 *
 * @example
 * const stop = watchBody(req)
 * const answer = check(req)
 * const hasLooked = stop()
 */
export function watchBody(req: { body?: unknown }): () => boolean {
  const type = (req as { headers?: Record<string, unknown> }).headers?.['content-type']
  const keys =
    typeof type === 'string' && /^\s*multipart\//i.test(type) ? ['body', 'file', 'files'] : ['body']
  const stops = keys.map((key) => watchField(req, key))
  return () => stops.map((stop) => stop()).includes(true)
}

function watchField(req: object, key: string): () => boolean {
  const original = Object.getOwnPropertyDescriptor(req, key)
  const beneath = Object.create(
    Object.getPrototypeOf(req) as object,
    original ? { [key]: original } : {},
  ) as object
  let looked = false

  function get(): unknown {
    looked = true
    return Reflect.get(beneath, key, req)
  }
  function set(value: unknown): void {
    stop()
    Reflect.set(req, key, value)
  }
  function stop(): boolean {
    if (Object.getOwnPropertyDescriptor(req, key)?.get !== get) return looked
    if (original) Object.defineProperty(req, key, original)
    else Reflect.deleteProperty(req, key)
    return looked
  }

  Object.defineProperty(req, key, { get, set, configurable: true })
  return stop
}
