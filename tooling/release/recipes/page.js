// Reads and runs the code of a page in docs/recipes.
const { readFileSync } = require('node:fs')
const path = require('node:path')
const ts = require('typescript')
const { root } = require('../workspace')

const AsyncFunction = (async () => {}).constructor

/** The page's code blocks in one language, in order. */
function blocksOf(page, language) {
  const text = readFileSync(path.join(root, 'docs/recipes', `${page}.md`), 'utf8')
  const blocks = [...text.matchAll(/^```(\w+)\n([^]*?)^```/gm)].filter((match) => match[1] === language)
  if (blocks.length === 0) throw new Error(`${page}.md has no ${language} block`)
  return blocks.map((match) => match[2])
}

/** Makes the mistakes that a trap warns of. Throws if the page no longer has the text, so that no test goes stale. */
function edited(code, ...edits) {
  return edits.reduce((text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`The page's code does not have: ${from}`)
    return text.replace(from, () => to)
  }, code)
}

function compile(code, module) {
  const compilerOptions = { module, target: 'es2022', jsx: 'react-jsx' }
  return ts.transpileModule(code, { compilerOptions, fileName: 'recipe.tsx' }).outputText
}

/** Resolves to the code's exports. `given` has the names that the page takes for granted. */
async function run(code, given = {}) {
  const scope = { require, exports: {}, ...given }
  await new AsyncFunction(...Object.keys(scope), compile(code, 'commonjs'))(...Object.values(scope))
  return scope.exports
}

module.exports = { blocksOf, compile, edited, run }
