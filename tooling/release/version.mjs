// pnpm release:version. Turns the changesets into one new version for all packages, and into their changelogs.
//
// Below 1.0, a minor version leaves the range `^0.x`, and Changesets then gives a major version to every package
// that has it as a peer. So the siblings' ranges are open while it runs. They are released together anyway.
import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { run } from './run.mjs'
import workspace from './workspace.js'

const { root, packages, pnpm } = workspace

function setSiblingPeers(range) {
  for (const { folder } of packages) {
    const file = path.join(folder, 'package.json')
    const manifest = JSON.parse(readFileSync(file, 'utf8'))
    for (const name of Object.keys(manifest.peerDependencies ?? {}))
      if (name.startsWith('@x/')) manifest.peerDependencies[name] = range
    writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`)
  }
}

setSiblingPeers('*')
try {
  console.log(await run([...pnpm, 'changeset', 'version'], root))
} finally {
  setSiblingPeers('workspace:^')
}
