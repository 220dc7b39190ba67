const { existsSync, readdirSync, readFileSync } = require('node:fs')
const path = require('node:path')
const { typeErrors } = require('@x/test-kit')
const { packages, root } = require('../workspace')

const pages = [
  ...['README.md', 'apps/demo/README.md'].map((name) => path.join(root, name)),
  ...readdirSync(path.join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => path.join(root, 'docs', name)),
  ...packages.map(({ folder }) => path.join(folder, 'README.md')),
].map((file) => ({ file, text: readFileSync(file, 'utf8') }))

test('every TypeScript example compiles, but for the lines that say that they do not', () => {
  const files = {}
  // The guide's blocks import each other, so `release:check` compiles them together.
  for (const { file, text } of pages.filter(({ file }) => file !== path.join(root, 'docs', 'guide.md'))) {
    for (const { 1: code, index } of text.matchAll(/^```ts\n([^]*?)^```/gm)) {
      const name = `${path.relative(root, file).replace(/\W/g, '-')}-line-${text.slice(0, index).split('\n').length}.mts`
      files[name] =
        `/// <reference path="context.d.ts" />\n${code.replaceAll('./generated/can/', '../generated/sqlite-can/').replace(/^.*\/\/ does not compile$/gm, '// @ts-expect-error\n$&')}`
    }
  }
  expect(Object.keys(files).length).toBeGreaterThan(30)
  expect(typeErrors(__dirname, files)).toEqual([])
})

test('every link leads to a file, and to a heading in it', () => {
  const anchors = (file) =>
    readFileSync(file, 'utf8')
      .match(/^#+ .*/gm)
      .map((line) =>
        line
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
  const broken = pages.flatMap(({ file, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, name, anchor]) => {
      const target = name ? path.resolve(path.dirname(file), name) : file
      return existsSync(target) && (!anchor || anchors(target).includes(anchor))
        ? []
        : `${path.relative(root, file)}: ${link}`
    }),
  )
  expect(broken).toEqual([])
})
