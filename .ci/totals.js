// Prints the totals of a Jest JSON report. Fails on a failure, on a skip, and when nothing ran.
const { readFileSync } = require('node:fs')

const text = readFileSync(process.argv[2], 'utf8')
if (text === '') {
  console.error('The tests did not start.')
  process.exit(1)
}

const report = JSON.parse(text)
const passed = report.numPassedTests
// A file that cannot load has no tests to count as failed.
const failed = report.numFailedTests + report.numRuntimeErrorTestSuites
const skipped = report.numPendingTests + report.numTodoTests

console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`)
process.exitCode = passed > 0 && failed === 0 && skipped === 0 ? 0 : 1
