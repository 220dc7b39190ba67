const { spawnSync } = require('node:child_process')

const block = (language, ...lines) => ['```' + language, ...lines, '```', ''].join('\n')

function follow(...blocks) {
  const program = `import { followPage } from './follow-page.mjs'
    await followPage(process.argv[1], { GREETING: 'hello' }).catch((error) => {
      console.log(error.message)
      process.exitCode = 1
    })`
  const args = ['--input-type=module', '-e', program, blocks.join('Some words.\n')]
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: __dirname, encoding: 'utf8' })
  return { status, stdout }
}
const failure = (words) => ({ status: 1, stdout: expect.stringContaining(words) })

test('files are saved as they stand, and all commands share one shell', () => {
  const outcome = follow(
    block('sh', 'ls -A | wc -l | xargs # 0', 'STATUS=200'),
    block('js', '// a.js', "console.log('$HOME `pwd`')"),
    block('sh', 'node a.js # $HOME `pwd`', 'echo $STATUS # 200: it is open', 'echo $GREETING # hello'),
  )
  expect(outcome).toEqual({ status: 0, stdout: '' })
})

test.each([
  ['a wrong status', ['echo 403 # 404: hidden'], 'echo 403\n  prints 403, but the page says 404'],
  ['a wrong text', ['echo a: b # a: c'], 'prints a: b, but the page says a: c'],
  ['a command that fails', ['false', 'echo 200 # 200'], 'Stopped at: false'],
  ['a failure inside a pipe', ['false | cat', 'echo 200 # 200'], 'Stopped at'],
  ['no stated answer', ['true'], 'states no answer'],
])('a page with %s fails', (_name, lines, words) => {
  expect(follow(block('sh', ...lines))).toEqual(failure(words))
})

test('a block that names no file is not passed over', () => {
  expect(follow(block('ts', 'let a'), block('sh', 'echo 200 # 200'))).toEqual(failure('name of its file'))
})
