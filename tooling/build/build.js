#!/usr/bin/env node
// Compiles the current package into an empty `dist`, so that a removed source file leaves nothing behind.
const { spawnSync } = require('node:child_process')
const { rmSync } = require('node:fs')

rmSync('dist', { recursive: true, force: true })
const { status } = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc')], { stdio: 'inherit' })
process.exit(status ?? 1)
