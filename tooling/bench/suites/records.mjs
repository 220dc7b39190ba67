import { AbilityBuilder, createMongoAbility, subject } from '@casl/ability'
import { definePolicy } from '@x/can'
import { randomFrom } from '../data.mjs'
import { compare } from '../measure.mjs'

const policy = definePolicy(({ allow, deny }, viewer) => {
  allow('read', 'post', { where: { published: true } })
  allow('read', 'post', { where: { authorId: viewer.id } })
  deny('read', 'post', { where: { status: { in: ['locked', 'archived'] } } })
})

function caslFor(viewer) {
  const { can, cannot, build } = new AbilityBuilder(createMongoAbility)
  can('read', 'post', { published: true })
  can('read', 'post', { authorId: viewer.id })
  cannot('read', 'post', { status: { $in: ['locked', 'archived'] } })
  return build()
}

const byHand = (viewer, { published, authorId, status }) =>
  (published || authorId === viewer.id) && status !== 'locked' && status !== 'archived'

export async function run({ quick }) {
  const random = randomFrom(3)
  const viewers = Array.from({ length: 100 }, (_, id) => ({ id, ours: undefined, casl: undefined }))
  const questions = Array.from({ length: quick ? 2000 : 100_000 }, () => {
    const viewer = viewers[random(viewers.length)]
    const status = ['draft', 'live', 'live', 'review', 'live', 'live', 'locked', 'archived'][random(8)]
    // Tagged ahead, so that CASL is not charged for it.
    const post = subject('post', {
      authorId: random(3) ? random(100) : viewer.id,
      published: random(2) === 1,
      status,
    })
    return {
      viewer,
      post,
      expected: byHand(viewer, post),
    }
  })

  const built = [
    { name: '@x/can', ask: ({ viewer, post }) => policy.for(viewer).can('read', 'post', post) },
    { name: 'CASL', ask: ({ viewer, post }) => caslFor(viewer).can('read', post) },
  ]
  await compare('A record against three rules, built and checked', built, questions, quick)

  for (const viewer of viewers) Object.assign(viewer, { ours: policy.for(viewer), casl: caslFor(viewer) })
  const kept = [
    { name: '@x/can', ask: ({ viewer, post }) => viewer.ours.can('read', 'post', post) },
    { name: 'CASL', ask: ({ viewer, post }) => viewer.casl.can('read', post) },
    { name: 'The condition written by hand', ask: ({ viewer, post }) => byHand(viewer, post) },
  ]
  await compare('A record against three rules, kept', kept, questions, quick)
  // Once many abilities have lived long, V8 puts new ones straight into its old space.
  await compare('Built and checked, in a process that has also kept many', built, questions, quick)
}
