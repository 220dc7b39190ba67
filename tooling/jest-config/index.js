const swc = { jsc: { target: 'es2022', parser: { syntax: 'typescript' } }, module: { type: 'commonjs' } }

// Tests import packages by name, so they run the built `dist` that users get.
module.exports = {
  testMatch: ['<rootDir>/{packages,apps,tooling}/**/*.test.{ts,js}'],
  transform: { '\\.ts$': [require.resolve('@swc/jest'), swc] },
  setupFiles: [require.resolve('./seed-properties.js')],
  globalSetup: require.resolve('@x/test-databases/setup'),
  globalTeardown: require.resolve('@x/test-databases/teardown'),
  // Most of the time goes to waiting for servers.
  maxWorkers: Math.min(4, Math.max(2, require('node:os').availableParallelism())),
  // A worker that has run many files takes over the default half second just to free its heap.
  // One that a test has left something open in is still killed, and reported.
  workerGracefulExitTimeout: 15_000,
  // A backstop for a hung test on a slow machine. No test measures speed.
  testTimeout: 60_000,
}
