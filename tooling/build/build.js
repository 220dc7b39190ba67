#!/usr/bin/env node
// Compiles the current package into an empty `dist`, so that a removed source file leaves nothing behind.
const { spawnSync } = require('node:child_process')
const { readFileSync, rmSync, writeFileSync } = require('node:fs')

function compile(...flags) {
  const { status } = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], {
    stdio: 'inherit',
  })
  if (status !== 0) process.exit(status ?? 1)
}

rmSync('dist', { recursive: true, force: true })
compile()

// A copy that bundlers can tree-shake. Node never loads it, and a bundler takes it for `require` too.
const { exports: entries, sideEffects, browser } = JSON.parse(readFileSync('package.json', 'utf8'))
if (entries?.['.']?.module) {
  compile(
    '--module',
    'es2022',
    '--moduleResolution',
    'bundler',
    '--declaration',
    'false',
    '--noCheck',
    '--outDir',
    'dist/esm',
  )
  // Without a `type`, since webpack refuses `import` in a package that says it is CommonJS.
  // It is the nearest manifest to those files, so it repeats what the package says of them.
  const manifest = JSON.stringify({ sideEffects, browser }).replaceAll('./dist/esm/', './')
  writeFileSync('dist/esm/package.json', `${manifest}\n`)
}
