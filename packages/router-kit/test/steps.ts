import { createGuard, Refusal } from '@x/core'

export const ok = (_req, res) => res.send('ok')

/** A guard that admits a request whose query has its name. */
export const needs = (name) =>
  createGuard({
    name: 'needs',
    requirement: { kind: 'permission', description: `The permission ${name}`, names: [name] },
    decide: (req) => name in req.query || new Refusal({ status: 401 }),
  })
