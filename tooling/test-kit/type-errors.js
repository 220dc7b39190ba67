const path = require('node:path')

/**
 * Compiles `code` strictly, as a file in `directory`, and returns the compiler's complaints.
 * Mark what must not compile with `@ts-expect-error`: if it does compile, that is a complaint too.
 */
exports.typeErrors = function typeErrors(directory, code) {
  const ts = require('typescript')
  const file = path.join(directory, 'type-test.ts').replaceAll(path.sep, '/')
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
  host.readFile = (name) => (name === file ? code : readFile(name))
  return ts
    .getPreEmitDiagnostics(ts.createProgram([file], options, host))
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim())
}
