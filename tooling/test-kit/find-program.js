const { existsSync } = require('node:fs')
const path = require('node:path')

/** The full path of the first of these programs that is installed. Debian keeps servers in /usr/sbin. */
exports.findProgram = function findProgram(...names) {
  const folders = [...process.env.PATH.split(path.delimiter), '/usr/sbin']
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => existsSync(file))
}
