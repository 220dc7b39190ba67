import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileAndRun, SETUPS } from './install-and-use.mjs'
import { run, temporaryFolder } from './run.mjs'
import workspace from './workspace.js'

const throughSuite = (code) =>
  code.replaceAll("'@x/", "'@x/suite/").replaceAll('node_modules/@x/', 'node_modules/@x/suite/dist/')

/** Installs the last commit as the README says, and runs every package's use through @x/suite. */
export async function installFromGit(mongoUrl) {
  const folder = temporaryFolder()
  const { add, express, mongoose } = SETUPS[0]
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true }')
  const peers = [`express@${express}`, `mongoose@${mongoose}`, 'zod']
  const types = ['@types/node@20', `@types/express@${express}`]
  await run([...add, `git+${pathToFileURL(workspace.root)}`, ...peers, ...types], folder)

  const uses = [...workspace.packages.map(({ name }) => name), 'peers']
  await compileAndRun(uses, folder, { mongoUrl, flags: ['--skipLibCheck'], kinds: ['m'], edit: throughSuite })
}
