import { createPublicKey, createSecretKey, KeyObject } from 'node:crypto'
import { optionError } from '@x/core/options'

/** The kinds of key that can verify each family. `none` is absent on purpose. */
const KEY_TYPES = { HS: ['secret'], RS: ['rsa'], PS: ['rsa', 'rsa-pss'], ES: ['ec'] }
type Family = keyof typeof KEY_TYPES

export type JwtAlgorithm = `${Family}${256 | 384 | 512}`
/** A secret, a key or certificate in PEM, or a `KeyObject`. */
export type JwtKey = string | Uint8Array | KeyObject

export const ALGORITHMS = Object.keys(KEY_TYPES).flatMap((family) =>
  [256, 384, 512].map((bits) => family + bits),
)

const familyOf = (algorithm: JwtAlgorithm) => algorithm.slice(0, 2) as Family

export function isKey(value: unknown): value is JwtKey {
  if (value instanceof KeyObject) return value.symmetricKeySize !== 0
  return (typeof value === 'string' && value !== '') || (ArrayBuffer.isView(value) && value.byteLength > 0)
}

/** With both allowed, anyone could sign a token by using the public key as the secret. */
export function refuseMixedAlgorithms(owner: string, algorithms: readonly JwtAlgorithm[]): void {
  if (new Set(algorithms.map((algorithm) => familyOf(algorithm) === 'HS')).size === 1) return
  throw optionError(
    owner,
    `option "algorithms" mixes secrets and public keys (${algorithms.join(', ')}). Keep one kind`,
  )
}

export function isPem(key: string | Uint8Array): boolean {
  return Buffer.from(key).includes('-----BEGIN')
}

/** Parsing a key costs many times more than verifying a token, so it is done here, once. */
export function prepareKey(owner: string, key: JwtKey, algorithms: readonly JwtAlgorithm[]): KeyObject {
  const types = algorithms.flatMap((algorithm) => KEY_TYPES[familyOf(algorithm)])
  let prepared
  try {
    prepared = toKeyObject(key, types.includes('secret'))
  } catch (cause) {
    throw optionError(
      owner,
      `the key is not a readable key in PEM, which ${algorithms.join(', ')} needs`,
      cause,
    )
  }
  const type = prepared.asymmetricKeyType ?? 'secret'
  if (types.includes(type)) return prepared
  throw optionError(owner, `the key is of type "${type}", which cannot verify ${algorithms.join(', ')}`)
}

function toKeyObject(key: JwtKey, wantsSecret: boolean): KeyObject {
  if (key instanceof KeyObject) return key.type === 'private' ? createPublicKey(key) : key
  return wantsSecret && !isPem(key) ? createSecretKey(Buffer.from(key)) : createPublicKey(Buffer.from(key))
}

const MAX_REMEMBERED = 100

/** Prepares what a key function returns. It remembers by content, so a withdrawn key is never used. */
export function keyPreparer(owner: string, algorithms: readonly JwtAlgorithm[]): (key: unknown) => KeyObject {
  const remembered = new Map<string | KeyObject, KeyObject>()
  return (key) => {
    if (!isKey(key)) throw optionError(owner, 'the key function must return a non-empty key, or nothing')
    const content = key instanceof KeyObject ? key : Buffer.from(key).toString('latin1')
    let prepared = remembered.get(content)
    if (!prepared) {
      if (remembered.size === MAX_REMEMBERED) remembered.clear()
      remembered.set(content, (prepared = prepareKey(owner, key, algorithms)))
    }
    return prepared
  }
}
