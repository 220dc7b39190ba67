import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { run, temporaryFolder } from './run.mjs'

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`

/** The command that saves a block under the name in its first line. It makes no folder: the page must. */
function save(code) {
  const name = /^(?:\/\/|--) (\S+)\n/.exec(code)?.[1]
  assert.ok(name, `A block is neither sh, nor starts with the name of its file:\n${code}`)
  return `printf %s ${quoted(code)} > ${quoted(name)}\n`
}

/**
 * Does what a Markdown page says, in one shell in an empty folder. It runs each `sh` block, and saves every other.
 * A comment after a command is what that command must print. After a status, a colon starts an explanation.
 */
export async function followPage(page, env) {
  const notes = temporaryFolder()
  const claims = []
  const recordAnswers = (code) =>
    code.replace(/^(.*\S) +# (.*)$/gm, (line, command, comment) => {
      const file = path.join(notes, `answer-${claims.length}`)
      claims.push({ command, file, stated: /^(\d{3}):/.exec(comment)?.[1] ?? comment })
      return `{ ${line}\n} > ${quoted(file)}`
    })
  const steps = [...page.matchAll(/^```(.*)\n([^]*?)^```/gm)].map(([, language, code]) =>
    language === 'sh' ? recordAnswers(code) : save(code),
  )
  assert.ok(claims.length > 0, 'The page states no answer')

  const script = path.join(notes, 'page.sh')
  const traps = `trap 'kill $(jobs -p) 2>/dev/null || true' EXIT\ntrap 'echo "Stopped at: $BASH_COMMAND" >&2' ERR\n`
  writeFileSync(script, traps + steps.join(''))
  await run(['bash', '-e', '-o', 'pipefail', script], temporaryFolder(), env)

  const wrong = claims.flatMap(({ command, file, stated }) => {
    const printed = readFileSync(file, 'utf8').trim()
    return printed === stated ? [] : `${command}\n  prints ${printed}, but the page says ${stated}`
  })
  assert.ok(wrong.length === 0, wrong.join('\n'))
}
