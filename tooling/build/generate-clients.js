#!/usr/bin/env node
// x-generate-clients <output folder> <provider,provider> <models.prisma>...
// A Prisma client is tied to one provider, so this generates one for each from the same models.
// A line that ends in `// only <provider>` is left out for the others.
const { execFileSync } = require('node:child_process')
const { mkdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs')
const { createRequire } = require('node:module')
const path = require('node:path')

const [output, providers, ...modelFiles] = process.argv.slice(2)
const { resolve } = createRequire(path.resolve('package.json'))
const models = modelFiles.map((file) => readFileSync(resolve(file), 'utf8')).join('\n')
// `generate` downloads a schema engine that it never runs, unless this names any existing executable.
const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' }

rmSync(output, { recursive: true, force: true })
mkdirSync(output, { recursive: true })
for (const provider of providers.split(',')) {
  const schema = path.join(output, `${provider}.prisma`)
  const header = `datasource db {
  provider = "${provider}"
}

generator client {
  provider            = "prisma-client"
  output              = "./${provider}"
  moduleFormat        = "cjs"
  importFileExtension = ""
}
`
  const applies = (line) => [provider, undefined].includes(/\/\/ only (\w+)$/.exec(line)?.[1])
  writeFileSync(schema, `${header}\n${models.split('\n').filter(applies).join('\n')}`)
  const command = [resolve('prisma/build/index.js'), 'generate', '--no-hints', '--schema', schema]
  execFileSync(process.execPath, command, { env, stdio: 'inherit' })
}
