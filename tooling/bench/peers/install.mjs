import { execFileSync } from 'node:child_process'

// No telemetry, from the peers' generators or from what this process loads of them.
Object.assign(process.env, { DO_NOT_TRACK: '1', CHECKPOINT_DISABLE: '1' })

const env = {
  ...process.env,
  // `generate` downloads engines that it never runs, unless these name any existing file.
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
}

const run = (folder, program, args) =>
  execFileSync(program, args, { cwd: new URL(folder, import.meta.url), env, encoding: 'utf8', stdio: 'pipe' })

/** Installs the locked peers into this folder, and generates one Prisma client and each contender's files. */
export function installPeers() {
  const install = ['--dir', 'tooling/bench/peers', 'install', '--frozen-lockfile', '--ignore-scripts']
  run('../../..', 'npm', ['run', '-s', 'pnpm', '--', ...install, '--config.confirmModulesPurge=false'])
  run('.', process.execPath, ['node_modules/zenstack/bin/cli', 'generate', '--offline'])
}
