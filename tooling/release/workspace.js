const { readdirSync } = require('node:fs')
const path = require('node:path')

const root = path.join(__dirname, '..', '..')

exports.root = root

/** The published packages. `name` is without the scope. */
exports.packages = readdirSync(path.join(root, 'packages')).map((name) => {
  const folder = path.join(root, 'packages', name)
  return { name, folder, manifest: require(path.join(folder, 'package.json')) }
})

/** The pinned pnpm, as a command. */
exports.pnpm = ['npx', '-y', require(path.join(root, 'package.json')).packageManager]
