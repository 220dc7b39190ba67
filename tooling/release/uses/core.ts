import assert from 'node:assert/strict'
import { createGuard, errorHandler, Refusal } from '@x/core'
import { fancyObject, otherwise } from '@x/core/fancy-object'

export const onError = errorHandler()

const requirement = { kind: 'plan', description: 'A plan' }
const paid = createGuard({ name: 'paid', requirement, decide: (req: { paid: boolean }) => req.paid })
assert.equal(paid.decide({ paid: true }, undefined as never), true)
assert.ok(paid.decide({ paid: false }, undefined as never) instanceof Refusal)
assert.equal(fancyObject({ a: 1, [otherwise()]: 0 })['b'], 0)
console.log('works')
