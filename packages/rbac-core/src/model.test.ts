import { createPermission, memoryAdapter } from '@x/rbac-core'
import {
  agreesWithModel,
  ASKED,
  perform,
  RolesModel,
  START,
  TENANTS,
  USERS,
  withClock,
  write,
} from '@x/test-kit/roles'
import fc from 'fast-check'
import { fresh } from '../test/setup'

const writes = (maxLength) => fc.array(write, { maxLength, size: 'max' })

async function replay(api, model, sequence) {
  const done = []
  for (const drawn of sequence) {
    const { made, failure } = await perform(api, model, drawn)
    if (failure) continue
    model.apply(made)
    done.push(made.type)
  }
  return done
}

/** Every question that tells two states apart: each name, in each tenant, before and after each expiry. */
const QUESTIONS = ASKED.flatMap((name) =>
  [...TENANTS, 'later'].flatMap((tenant) => [0, 2, 5].map((ms) => ({ name, tenant, at: START + ms }))),
)
const answers = (model, user) => QUESTIONS.map(({ name, tenant, at }) => model.can(user, name, tenant, at))

test('random writes and checks agree with the model, in the writer, another process and a tiny cache', async () => {
  const property = agreesWithModel(() => {
    const adapter = memoryAdapter()
    const caches = [{ maxStaleMs: 1e9 }, { maxStaleMs: 0 }, { maxStaleMs: 0, maxUsers: 1, maxRoles: 1 }]
    return caches.map((cache) => createPermission({ adapter, cache }))
  })
  await expect(fc.assert(property, { numRuns: 150 })).resolves.toBeUndefined()
})

test('no writes through as(actor) give or take a permission where or when the actor lacks it', async () => {
  const accepted = new Set()
  const property = fc.asyncProperty(writes(25), writes(30), (setup, attempts) =>
    withClock(async () => {
      const [permission, model] = [fresh(), new RolesModel()]
      await replay(permission, model, [
        { type: 'assign', userId: 'eve', kind: 'permission', name: 'rbac:*' },
        ...setup,
      ])
      const before = Object.fromEntries(USERS.map((user) => [user, answers(model, user)]))

      for (const attempt of attempts) {
        for (const type of await replay(permission.as('eve'), model, [attempt])) accepted.add(type)
        for (const user of USERS) {
          const after = answers(model, user)
          expect(QUESTIONS.filter((_, i) => after[i] !== before[user][i] && !before.eve[i])).toEqual([])
        }
      }
      for (const user of USERS) {
        const access = await permission.for(user, { tenant: 't1' })
        expect(ASKED.map((name) => access.can(name))).toEqual(
          ASKED.map((name) => model.can(user, name, 't1')),
        )
      }
    }),
  )
  await fc.assert(property, { numRuns: 300 })
  // An engine that refused everything would pass too, were it not for this.
  expect(accepted.size).toBe(8)
})

test('any state survives export, JSON and import', async () => {
  const property = fc.asyncProperty(writes(30), async (sequence) => {
    const [source, copy] = [fresh(), fresh()]
    await replay(source, new RolesModel(), sequence)
    const snapshot = await source.export()
    await copy.import(JSON.parse(JSON.stringify(snapshot)))
    expect(await copy.export()).toEqual(snapshot)
    for (const user of USERS) expect(await copy.get.grants(user)).toEqual(await source.get.grants(user))
  })
  await fc.assert(property, { numRuns: 50 })
})
