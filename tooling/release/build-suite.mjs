// The root's `prepare`: builds what `npm install git+…` installs as @x/suite. pnpm installs only the workspace.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { run } from './run.mjs'
import workspace from './workspace.js'

const { root, packages, pnpm } = workspace
const dist = path.join(root, 'dist')

if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  await run([...pnpm, 'install', '--frozen-lockfile', '--config.confirmModulesPurge=false'], root)
  await run([...pnpm, 'run', 'build', '--filter=./packages/*'], root)

  rmSync(dist, { recursive: true, force: true })
  for (const { name, folder, manifest } of packages) {
    for (const part of manifest.files.filter((each) => existsSync(path.join(folder, each)))) {
      cpSync(path.join(folder, part), path.join(dist, name, part), {
        recursive: true,
        filter: (file) => path.basename(file) !== 'esm',
      })
    }
  }
  // Siblings are reached through the suite's own name, so that there is still one copy of each.
  for (const file of readdirSync(dist, { recursive: true }).filter((name) => /\.(js|ts)$/.test(name))) {
    const text = readFileSync(path.join(dist, file), 'utf8')
    writeFileSync(
      path.join(dist, file),
      text.replace(/(require\(|import\(|from )(["'])@x\//g, '$1$2@x/suite/'),
    )
  }
}
