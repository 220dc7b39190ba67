import { PolicyError } from '../policy-error'

/** JavaScript orders text by UTF-16 unit and databases by UTF-8 byte. They agree on any bound below U+D800. */
export function checkTextBound(owner: string, path: string, bound: string): void {
  if (!/[\ud800-\uffff]/.test(bound)) return
  throw new PolicyError(
    owner,
    `a rule orders ${path} against a character past U+D7FF, which a database orders otherwise`,
  )
}
