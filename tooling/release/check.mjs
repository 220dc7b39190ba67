// pnpm release:check [WORDS], for only the steps with those words. The install from git sees only what is committed.
import assert from 'node:assert/strict'
import path from 'node:path'
import databases from '@x/test-databases'
import programs from '@x/test-kit/find-program'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { followGuide } from './follow-guide.mjs'
import { installAndUse, SETUPS } from './install-and-use.mjs'
import { installFromGit } from './install-from-git.mjs'
import { pack } from './pack.mjs'
import { run, temporaryFolder } from './run.mjs'
import { FLOORS, useLowest } from './use-lowest.mjs'
import workspace from './workspace.js'

async function inspect({ manifest }, tarball) {
  const folder = temporaryFolder()
  const files = (await run(['tar', '-xvzf', tarball], folder)).trim().split('\n')
  assert.deepEqual(
    files.filter((file) => /\.test\.|\/(test|src|generated)\//.test(file)),
    [],
  )
  for (const name of ['README.md', 'LICENSE'])
    assert.ok(files.includes(`package/${name}`), `It lacks ${name}`)

  const { messages, pkg } = await publint({
    pkgDir: path.join(folder, 'package'),
    pack: false,
    level: 'warning',
  })
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
  )
  // Not the files that are no modules, such as SQL and the browser script.
  const modules = Object.keys(manifest.exports).filter((entry) => !/[*]|\.js/.test(entry))
  await run(
    [
      path.join(import.meta.dirname, 'node_modules/.bin/attw'),
      tarball,
      '--profile',
      'node16',
      '--entrypoints',
      ...modules,
    ],
    folder,
  )
}

async function startMongo() {
  if (process.env.MONGODB_URI) return { url: process.env.MONGODB_URI }
  if (programs.findProgram('mongod')) return databases.startMongo({ replicaSet: false })
  throw new Error('@x/rbac-mongoose is tried on a real server: put mongod on PATH, or set MONGODB_URI')
}

const tarballs = await pack(temporaryFolder())
const mongo = await startMongo()
const steps = [
  ['the guide', followGuide],
  ['the suite, from git', () => installFromGit(mongo.url)],
  ...FLOORS.map((peers) => [`lowest peers: ${peers.join(' ')}`, () => useLowest(peers, tarballs, mongo.url)]),
  ...workspace.packages.flatMap((each) => [
    [`${each.manifest.name}: publint, attw and contents`, () => inspect(each, tarballs[each.manifest.name])],
    ...SETUPS.map((setup) => [
      `${each.manifest.name}: ${setup.name}`,
      () => installAndUse(each, setup, tarballs, mongo.url),
    ]),
  ]),
].filter(([name]) => name.includes(process.argv[2] ?? ''))
assert.ok(steps.length > 0, `No step has the words "${process.argv[2]}"`)

async function work(waiting) {
  for (const [name, step] of waiting) {
    const failure = await step().then(
      () => undefined,
      (error) => error,
    )
    console.log(failure ? `FAILED ${name}\n${failure.message}` : `ok ${name}`)
    if (failure) process.exitCode = 1
  }
}
// The guide installs and builds in this checkout, whose tools the other steps run. So it goes first, alone.
if (steps[0][1] === followGuide) await work([steps.shift()])
const waiting = steps.values()
await Promise.all([work(waiting), work(waiting)])
await mongo.stop?.()
