import assert from 'node:assert/strict'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import databases from '@x/test-databases'
import { run, temporaryFolder } from './run.mjs'
import workspace from './workspace.js'

const here = (...parts) => path.join(import.meta.dirname, ...parts)

/** Between them they have each major version that a peer range names. */
export const SETUPS = [
  {
    name: 'npm, Express 5, Mongoose 9',
    add: ['npm', 'install', '--no-audit', '--prefer-offline'],
    express: 5,
    mongoose: 9,
  },
  {
    name: 'pnpm, Express 4, Mongoose 8',
    add: [...workspace.pnpm, 'add', '--prefer-offline', '--config.auto-install-peers=false'],
    express: 4,
    mongoose: 8,
  },
]

const HEAVY = ['mongoose', '@prisma', 'zod', 'jsonwebtoken', 'express']

/** The package and its required peers, and theirs. */
function needs(name) {
  const manifest = workspace.packages.find((each) => each.manifest.name === name)?.manifest ?? {}
  const peers = Object.keys(manifest.peerDependencies ?? {}).filter(
    (peer) => !manifest.peerDependenciesMeta?.[peer]?.optional,
  )
  return [...new Set([name, ...peers.flatMap(needs)])]
}

function installed(folder) {
  const names = readdirSync(path.join(folder, 'node_modules'))
  const hidden = names.includes('.pnpm') ? readdirSync(path.join(folder, 'node_modules/.pnpm')) : []
  return [...names, ...hidden.map((name) => /^@?[^@+]+/.exec(name)[0])]
}

/** Installs one package into an empty project, compiles its use as CommonJS and as an ES module, and runs both. */
export async function installAndUse({ name, manifest }, setup, tarballs, mongoUrl) {
  const folder = temporaryFolder()
  const wanted = needs(manifest.name)
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true }')
  const types = ['@types/node@20', `@types/express@${setup.express}`]
  await run(
    [...setup.add, ...wanted.map((each) => tarballs[each] ?? `${each}@${setup[each]}`), ...types],
    folder,
  )

  const expected = [...wanted, ...(wanted.includes('@x/router-kit') ? ['jsonwebtoken'] : [])]
  assert.deepEqual(
    HEAVY.filter((each) => installed(folder).includes(each)),
    HEAVY.filter((each) => expected.includes(each)),
  )

  const flags = [
    // What a use exports must then have a type that it can name.
    '--declaration',
    // Mongoose's own declarations are not ours to check.
    ...(wanted.includes('mongoose') ? ['--skipLibCheck'] : []),
  ]
  await compileAndRun([name], folder, { mongoUrl, flags })
}

/**
 * Compiles uses in a project and runs them. `kinds` are `c` for CommonJS and `m` for an ES module.
 * `edit` changes each one's source first.
 */
export async function compileAndRun(
  names,
  folder,
  { mongoUrl, flags, kinds = ['c', 'm'], edit = (code) => code },
) {
  const uses = names.flatMap((name) => kinds.map((kind) => ({ name, stem: `use-${name}.${kind}` })))
  for (const { name, stem } of uses)
    writeFileSync(path.join(folder, `${stem}ts`), edit(readFileSync(here('uses', `${name}.ts`), 'utf8')))
  const strict = ['--strict', '--module', 'node20', '--types', 'node']
  const sources = uses.map(({ stem }) => `${stem}ts`)
  await run(
    [process.execPath, here('node_modules/typescript/bin/tsc'), ...strict, ...flags, ...sources],
    folder,
  )
  for (const { stem } of uses) {
    const env = { MONGO_URL: databases.newMongoUrl(mongoUrl), CHECKOUT: here('package.json') }
    assert.equal(await run([process.execPath, `${stem}js`], folder, env), 'works\n')
  }
}
