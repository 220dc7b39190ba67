const { execFileSync } = require('node:child_process')

// The validator is an ES module, which Jest cannot load.
const VALIDATE = `
  import('@seriousme/openapi-schema-validator').then(async ({ Validator }) => {
    const { errors = [] } = await new Validator().validate(JSON.parse(fs.readFileSync(0)))
    console.log(JSON.stringify([errors].flat()))
  })`

/** What is wrong with a document, by the OpenAPI Initiative's own JSON Schema. Broken references count. */
exports.openApiErrors = function openApiErrors(document) {
  return JSON.parse(
    execFileSync(process.execPath, ['-e', VALIDATE], { cwd: __dirname, input: JSON.stringify(document) }),
  )
}
