const { setTimeout: sleep } = require('node:timers/promises')
const { processesOf } = require('./processes-of')

const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`)
const roleWith = (name, users) => ({
  version: 1,
  roles: [{ name, permissions: ['edit'] }],
  grants: users.map((userId) => ({ userId, kind: 'role', name })),
})

/** What many processes may rely on, on one kind of database. Without `startServer`, the test that stops it skips. */
exports.testProcesses = function testProcesses({ entry, createDatabase, startServer }) {
  test('while processes write and check at once, no check that starts past the bound is admitted', async () => {
    const start = processesOf(entry, await createDatabase())
    const all = await Promise.all([...numbered('', 3).map(() => start({ jitterMs: 40 })), start(), start()])
    const [writers, checkers] = [all.slice(0, 3), all.slice(3)]
    const users = numbered('user', 45)
    await writers[0].call('import', {
      version: 1,
      roles: users.flatMap((user) => roleWith(user, []).roles),
      grants: users.flatMap((user) => roleWith(user, [user]).grants),
    })
    for (const { call } of checkers) await Promise.all(users.map((user) => call('check.can', user, 'edit')))
    const watches = checkers.map(({ call }) => call('watch', users))
    await sleep(100)

    const revocations = [
      (user) => ['revoke.role', user, user],
      (user) => ['roles.revoke', user, 'edit'],
      (user) => ['assign.denial', user, '*'],
    ]
    const acknowledged = {}
    await Promise.all(
      writers.map(async ({ call }, own) => {
        for (const user of users.filter((_, index) => index % 3 === own)) {
          await call(...revocations[own](user))
          acknowledged[user] = Date.now()
        }
      }),
    )
    await sleep(3 * all[0].maxStaleMs)
    for (const { call } of checkers) await call('stopWatching')

    for (const lastAdmitted of await Promise.all(watches)) {
      expect(Object.keys(lastAdmitted).sort()).toEqual(users.toSorted())
      // One millisecond for the clock's rounding.
      expect(users.filter((user) => lastAdmitted[user] > acknowledged[user] + all[0].maxStaleMs + 1)).toEqual(
        [],
      )
    }
  })

  test('a transaction that begins first and is slow to commit is not missed', async () => {
    const start = processesOf(entry, await createDatabase())
    const [slow, quick, checker] = await Promise.all([start(), start(), start({ maxStaleMs: 0 })])
    const admitted = () => Promise.all(['ann', 'bob'].map((user) => checker.call('check.can', user, 'edit')))
    await quick.call('import', roleWith('editor', ['ann', 'bob']))
    expect(await admitted()).toEqual([true, true])

    const { done } = await slow.pausedWrite('revoke.role', 'ann', 'editor')
    const overtaking = quick.call('revoke.role', 'bob', 'editor')
    await sleep(300)
    // A reader that could see the later write now would have moved past the earlier one for good.
    expect(await admitted()).toEqual([true, true])
    await Promise.all([slow.call('resume'), done, overtaking])
    expect(await admitted()).toEqual([false, false])
  })

  test('when writers are killed, no acknowledged write is lost, none is half applied, and the history agrees', async () => {
    const start = processesOf(entry, await createDatabase())
    const users = numbered('user', 520)
    const acknowledged = []
    for (const [round, share] of [0.3, 0.6, 0.85].entries()) {
      const writer = await start()
      let took
      for (const name of numbered(`role${round}-`, 2)) {
        const began = Date.now()
        await writer.call('import', roleWith(name, users))
        acknowledged.push(name)
        took = Date.now() - began
      }
      const last = writer.call('import', roleWith(`last${round}`, users)).then(
        () => acknowledged.push(`last${round}`),
        () => {},
      )
      await sleep(took * share)
      writer.signal('SIGKILL')
      await last
    }

    const { call } = await start()
    await call('roles.define', 'after')
    const [{ roles, grants }, history] = [await call('export'), await call('history', { limit: 10_000 })]
    const names = roles.map(({ name }) => name).filter((name) => name !== 'after')
    expect(names).toEqual(expect.arrayContaining(acknowledged))
    const rows = (list) => list.map(({ userId, name }) => `${userId ?? ''} ${name}`).sort()
    expect(rows(grants)).toEqual(rows(names.flatMap((name) => roleWith(name, users).grants)))
    expect(rows(history)).toEqual(rows([...roles, ...grants]))
    expect(history.at(-1).id).toBe(history.length)
  }, 180_000)

  test('a process that has fallen behind the pruned log drops its cache', async () => {
    const start = processesOf(entry, await createDatabase())
    const [writer, behind] = await Promise.all([start(), start()])
    await writer.call('import', roleWith('editor', ['ann']))
    expect(await behind.call('check.can', 'ann', 'edit')).toBe(true)
    await writer.call('revoke.role', 'ann', 'editor')
    await writer.call('roles.define', 'later')
    expect(await writer.call('pruneHistory', { before: '2999-01-01T00:00:00Z' })).toBe(3)
    await sleep(behind.maxStaleMs)
    expect(await behind.call('check.can', 'ann', 'edit')).toBe(false)
  })

  const testWithServer = startServer ? test : test.skip
  testWithServer(
    'when the database stops, checks give 503 past the bound, and recover when it returns',
    async () => {
      const server = await startServer()
      try {
        const { call, maxStaleMs } = await processesOf(entry, await createDatabase(server.url))()
        const check = () => call('check.can', 'ann', 'edit').catch(({ status }) => status)
        await call('import', roleWith('editor', ['ann']))
        expect(await check()).toBe(true)
        await server.halt()
        await sleep(maxStaleMs)
        expect([await check(), await check()]).toEqual([503, 503])

        await server.resume()
        while ((await check()) === 503) await sleep(100)
        expect(await check()).toBe(true)
        await call('revoke.role', 'ann', 'editor')
        expect(await check()).toBe(false)
      } finally {
        await server.stop()
      }
    },
    300_000,
  )
}
