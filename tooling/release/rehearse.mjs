// pnpm release:rehearse. Versions a copy of what is committed, publishes it to a registry on loopback, and installs it.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import ports from '@x/test-databases'
import semver from 'semver'
import { run, temporaryFolder } from './run.mjs'
import workspace from './workspace.js'

const { root, packages, pnpm } = workspace
const [server, copy, project] = [temporaryFolder(), temporaryFolder(), temporaryFolder()]
const address = `127.0.0.1:${await ports.freePort()}`
const npmrc = `@x:registry=http://${address}/\n//${address}/:_authToken=rehearsal\n`

// It has no uplink, so nothing that it is given can travel on.
const config = {
  storage: './storage',
  packages: { '@x/*': { access: '$all', publish: '$all' } },
  log: { type: 'stdout', level: 'fatal' },
}
writeFileSync(path.join(server, 'config.yaml'), JSON.stringify(config))
await run(['npm', 'install', '--no-audit', '--prefix', server, 'verdaccio@6.8.0'], server)
const registry = spawn('node_modules/.bin/verdaccio', ['--config', 'config.yaml', '--listen', address], {
  cwd: server,
  stdio: 'inherit',
})

try {
  await run(['git', 'clone', '--quiet', root, copy], root)
  await run([...pnpm, 'install', '--frozen-lockfile'], copy)
  writeFileSync(path.join(copy, '.changeset/rehearsal.md'), "---\n'@x/core': minor\n---\n\nA rehearsal.\n")
  await run([...pnpm, 'run', 'release:version'], copy)
  await run([...pnpm, 'run', 'build', '--filter=./packages/*'], copy)

  for (let tries = 0; !(await fetch(`http://${address}/-/ping`).catch(() => false)); await sleep(200))
    assert.ok(++tries < 150, 'The registry did not start')
  for (const folder of [copy, project]) writeFileSync(path.join(folder, '.npmrc'), npmrc)
  await run(
    [...pnpm, '--filter=./packages/*', 'publish', '--no-git-checks', '--registry', `http://${address}/`],
    copy,
  )

  writeFileSync(path.join(project, 'package.json'), '{ "private": true }')
  await run(['npm', 'install', '--no-audit', ...packages.map(({ manifest }) => manifest.name)], project)
  for (const { manifest } of packages) {
    const script = `require('${manifest.name}'), require('${manifest.name}/package.json').version`
    const version = (await run([process.execPath, '-p', script], project)).trim()
    console.log(manifest.name, manifest.version, '→', version)
    assert.equal(version, semver.inc(manifest.version, 'minor'), `${manifest.name} got the wrong version`)
  }
} finally {
  registry.kill()
}
