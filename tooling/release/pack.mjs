// pnpm release:pack DIR
import { mkdirSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { run } from './run.mjs'
import workspace from './workspace.js'

/** Builds and packs every package, and resolves to each one's tarball by its full name. */
export async function pack(destination) {
  const { root, packages, pnpm } = workspace
  mkdirSync(destination, { recursive: true })
  await run([...pnpm, 'run', 'build', '--filter=./packages/*'], root)
  await run([...pnpm, '--filter=./packages/*', 'pack', '--pack-destination', destination], root)
  return Object.fromEntries(
    packages.map(({ name, manifest }) => [
      manifest.name,
      path.join(destination, `x-${name}-${manifest.version}.tgz`),
    ]),
  )
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [folder] = process.argv.slice(2)
  if (!folder) throw new Error('Name a folder for the tarballs: pnpm release:pack DIR')
  console.log(Object.values(await pack(path.resolve(process.env.INIT_CWD ?? '.', folder))).join('\n'))
}
