import type { Requirement } from '@x/core'

/** Where passport, `jwtAuth` and `apiKeyAuth` put who is signed in. */
const IDENTITY = ['user', 'auth', 'authInfo', Symbol.for('@x/router-kit.apiKey')]

export const signsIn = ({ kind, of }: Requirement): boolean =>
  kind === 'authenticated' || (of?.some(signsIn) ?? false)

/** Gives a function that puts back who the request is from now. */
export function rememberIdentity(req: object): () => void {
  const before = IDENTITY.map((name) => [name, Reflect.get(req, name) as unknown] as const)
  return () => {
    for (const [name, value] of before) if (Reflect.get(req, name) !== value) Reflect.set(req, name, value)
  }
}
