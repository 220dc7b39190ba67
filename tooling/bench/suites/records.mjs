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

  await throughRelations(quick)
}

const taskPolicy = definePolicy(({ allow, may }, viewer) => {
  allow('read', 'project', { where: { ownerId: viewer.id } })
  allow('read', 'project', { where: { shares: { some: { userId: viewer.id } } } })
  allow('read', 'task', { where: { project: may('read', 'project') } })
})

/** CASL has no `may`, so the project's rules are written again, along a path. */
function caslTasksFor(viewer) {
  const { can, build } = new AbilityBuilder(createMongoAbility)
  can('read', 'task', { 'project.ownerId': viewer.id })
  can('read', 'task', { 'project.shares': { $elemMatch: { userId: viewer.id } } })
  return build()
}

async function throughRelations(quick) {
  const random = randomFrom(4)
  const viewers = Array.from({ length: 100 }, (_, id) => ({
    id,
    ours: taskPolicy.for({ id }),
    casl: caslTasksFor({ id }),
  }))
  const questions = Array.from({ length: quick ? 2000 : 100_000 }, () => {
    const viewer = viewers[random(viewers.length)]
    const somebody = () => (random(8) ? random(100) : viewer.id)
    const project = { ownerId: somebody(), shares: Array.from({ length: 4 }, () => ({ userId: somebody() })) }
    const expected =
      project.ownerId === viewer.id || project.shares.some(({ userId }) => userId === viewer.id)
    return { viewer, task: subject('task', { project }), expected }
  })
  const contenders = [
    { name: '@x/can', ask: ({ viewer, task }) => viewer.ours.can('read', 'task', task) },
    { name: 'CASL', ask: ({ viewer, task }) => viewer.casl.can('read', task) },
  ]
  await compare("A task through its project's four shares, kept", contenders, questions, quick)
}
