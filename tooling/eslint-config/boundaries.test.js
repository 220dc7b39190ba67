const path = require('node:path')
const { execFileSync } = require('node:child_process')

const root = path.resolve(__dirname, '../..')

const CASES = [
  ['packages/rbac-core/src/a.js', "import '@x/core/options'", []],
  ['packages/rbac-prisma/src/a.js', "import '@x/rbac-core'", []],
  ['packages/rbac-core/src/a.js', "import '@x/rbac-prisma'", ['sibling']],
  ['packages/router-kit/src/a.js', "export * from '@x/rbac-core'", ['sibling']],
  ['packages/router-kit/src/a.js', "require('@x/rbac-core')", ['sibling']],
  ['packages/router-kit/src/a.js', "import('@x/rbac-core')", ['sibling']],
  ['packages/router-kit/src/a.test.ts', "import '@x/rbac-core'", []],
  ['packages/core/src/a.js', "import 'node:util'", ['node']],
  ['packages/core/src/a.js', "import 'util'", ['node']],
  ['apps/demo/src/a.js', "import '../../../packages/core/src/index'", ['escape']],
]

// The config is an ES module, which Jest cannot load, so one child process lints every case.
const LINT = `
  const eslint = new (require('eslint').ESLint)()
  const lint = ([filePath, code]) => eslint.lintText(code, { filePath })
  Promise.all(JSON.parse(process.argv[1]).map(lint)).then((results) =>
    console.log(JSON.stringify(results.map(([{ messages }]) => messages.map((m) => m.messageId)))))`

let reported
beforeAll(() => {
  reported = JSON.parse(execFileSync(process.execPath, ['-e', LINT, JSON.stringify(CASES)], { cwd: root }))
})

test.each(CASES.map((row, index) => [...row, index]))('%s: %s reports %j', (_file, _code, ids, index) => {
  expect(reported[index]).toEqual(ids)
})
