import assert from 'node:assert/strict'
import { definePolicy } from '@x/can'
import * as dmv from '@x/can/dmv'
import { policyGuards } from '@x/can/express'
import { prismaWhere } from '@x/can/prisma'

const policy = definePolicy<{ post: { authorId: number } }, number>(({ allow }, authorId) => {
  allow('read', 'post', { where: { authorId } })
})
export const { can, pick, explain } = policy.for(1)
export const guards = { ...policyGuards(policy, { getViewer: (req: { userId: number }) => req.userId }) }
assert.deepEqual(
  [1, 2].map((authorId) => policy.for(1).can('read', 'post', { authorId })),
  [true, false],
)
assert.deepEqual(prismaWhere(policy.for(1), 'read', 'post'), { AND: [{ authorId: { in: [1] } }] })
assert.equal(
  policyGuards(policy, { getViewer: () => 1 })
    .canSome('read', 'post')
    .decide({}, undefined as never),
  true,
)
assert.ok(dmv.noun('article').hasVerb('read'))
console.log('works')
