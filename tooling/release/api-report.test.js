const { readFileSync } = require('node:fs')
const { apiReports } = require('./api-report')
const { packages } = require('./workspace')

test('each api.txt is what its package exports. If the change is meant, run `pnpm release:api`', () => {
  for (const { file, text } of apiReports()) expect(text).toBe(readFileSync(file, 'utf8'))
})

test('no public type has an any', () => {
  const lines = packages.flatMap(({ folder }) => readFileSync(`${folder}/api.txt`, 'utf8').split('\n'))
  expect(lines.filter((line) => /(?<!['"])\bany\b/.test(line))).toEqual([])
})

test('@x/suite has every subpath and every dependency of the packages', () => {
  const suite = require('../../package.json')
  const subpaths = packages.flatMap(({ name, manifest }) =>
    Object.entries(manifest.exports)
      .filter(([entry]) => entry !== './package.json')
      .map(([entry, target]) => [
        `./${name}${entry.slice(1)}`,
        (target.default ?? target).replace('./', `./dist/${name}/`),
      ]),
  )
  expect(suite.exports).toEqual({ ...Object.fromEntries(subpaths), './package.json': './package.json' })
  expect(Object.keys(suite.dependencies).sort()).toEqual(
    packages.flatMap(({ manifest }) => Object.keys(manifest.dependencies ?? {})).sort(),
  )
})
