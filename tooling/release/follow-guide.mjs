import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import ports from '@x/test-databases'
import { run, temporaryFolder } from './run.mjs'
import workspace from './workspace.js'

/**
 * Does what docs/guide.md says, in an empty folder. It runs each `sh` block, and saves each `js` block under the
 * name in its first line. A comment that starts with a status says what that line prints.
 */
export async function followGuide() {
  const guide = readFileSync(path.join(workspace.root, 'docs/guide.md'), 'utf8')
  const blocks = [...guide.matchAll(/^```(sh|js)\n([^]*?)^```/gm)]
  const save = (code) => `cat > ${/^\/\/ (\S+)/.exec(code)[1]} <<'END_OF_FILE'\n${code}END_OF_FILE\n`
  const script = blocks.map(([, language, code]) => (language === 'sh' ? code : save(code))).join('')

  const file = path.join(temporaryFolder(), 'guide.sh')
  writeFileSync(file, `trap 'kill $(jobs -p) 2>/dev/null || true' EXIT\n${script}`)
  const output = await run(['bash', '-e', file], temporaryFolder(), {
    CLONE: workspace.root,
    PORT: String(await ports.freePort()),
  })
  const promised = script.match(/(?<=# )\d{3}\b/g)
  assert.deepEqual(output.match(/^\d{3}$/gm), promised)
}
