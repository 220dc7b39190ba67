const fc = require('fast-check')
const { RolesModel } = require('./model')
const { ASKED, ROLES, TENANTS, USERS, perform, withClock, write } = require('./operations')

const step = fc.record({
  write,
  elapsed: fc.constantFrom(0, 0, 0, 0, 0, 1),
  tenant: fc.constantFrom(...TENANTS),
  name: fc.constantFrom(...ASKED),
})

/**
 * The property that random writes and checks agree with the model. `open` gives instances on an empty
 * store: the first one writes, and all of them are checked after each write.
 */
exports.agreesWithModel = (open) =>
  fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 40, size: 'max' }), (steps) =>
    withClock(async (advance) => {
      const instances = await open()
      const model = new RolesModel()
      for (const { write: drawn, elapsed, tenant, name } of steps) {
        const { made, failure } = await perform(instances[0], model, drawn)
        expect(failure).toBe(model.apply(made))
        advance(elapsed)
        for (const permission of instances) await expectSameAnswers(permission, model, tenant, name)
      }
    }),
  )

async function expectSameAnswers(permission, model, tenant, name) {
  const actual = { holders: await permission.get.holders(name, { tenant }) }
  const expected = { holders: USERS.filter((user) => model.can(user, name, tenant)) }
  for (const user of USERS) {
    const access = await permission.for(user, { tenant })
    actual[user] = {
      can: ASKED.filter((asked) => access.can(asked)),
      hasRole: ROLES.filter((role) => access.hasRole(role)),
      explained: (await permission.explain(user, name, { tenant })).allowed,
    }
    expected[user] = {
      can: ASKED.filter((asked) => model.can(user, asked, tenant)),
      hasRole: ROLES.filter((role) => model.rolesOf(user, tenant).includes(role)),
      explained: model.can(user, name, tenant),
    }
  }
  expect(actual).toEqual(expected)
}
