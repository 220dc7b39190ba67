const { spawnSync } = require('node:child_process')
const { mkdtempSync, rmSync, symlinkSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const path = require('node:path')
const { compile } = require('./page')

/** Runs `node --test` in a new project with these files, as a reader's CI would. */
exports.nodeTest = function nodeTest(files, env = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'x-recipe-'))
  try {
    symlinkSync(path.join(__dirname, '..', 'node_modules'), path.join(folder, 'node_modules'), 'junction')
    writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }')
    for (const [name, code] of Object.entries(files))
      writeFileSync(path.join(folder, name), compile(code, 'es2022'))
    const { status, stdout } = spawnSync(process.execPath, ['--test', '--test-reporter=tap'], {
      cwd: folder,
      env: { ...process.env, ...env },
      encoding: 'utf8',
    })
    const named = (outcome) =>
      [...stdout.matchAll(new RegExp(`^ *${outcome} \\d+ - (.*)`, 'gm'))].map((match) => match[1])
    return { status, passed: named('ok'), failed: named('not ok'), output: stdout }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
