const path = require('node:path')

/**
 * Compiles `code` strictly, as a file in `directory` or as several by name, and returns the compiler's complaints.
 * Mark what must not compile with `@ts-expect-error`: if it does compile, that is a complaint too.
 */
exports.typeErrors = function typeErrors(directory, code) {
  const ts = require('typescript')
  const sources = Object.entries(typeof code === 'string' ? { 'type-test.ts': code } : code)
  const files = new Map(
    sources.map(([name, text]) => [path.join(directory, name).replaceAll(path.sep, '/'), text]),
  )
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node20,
  }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => files.get(name) ?? readFile(name)
  return ts
    .getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host))
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim())
}
