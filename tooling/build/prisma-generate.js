#!/usr/bin/env node
// Generates a Prisma client for each schema named, without a download.
const { execFileSync } = require('node:child_process')

const prisma = require.resolve('prisma/build/index.js', { paths: [process.cwd()] })
// `generate` fetches a schema engine that it never runs, unless this names any existing executable.
const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' }

for (const schema of process.argv.slice(2)) {
  execFileSync(process.execPath, [prisma, 'generate', '--no-hints', '--schema', schema], {
    env,
    stdio: 'inherit',
  })
}
