const { once } = require('node:events')
const { createServer } = require('node:http')

const executablePath = process.env.TEST_CHROMIUM
const args = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]
const servers = []
let launching

afterAll(async () => {
  await (await launching)?.close()
  for (const server of servers) server.close().closeAllConnections()
})

/** Skips without a browser. The test run has said so by then, and how to get one. */
exports.describeInBrowser = executablePath ? describe : describe.skip

/**
 * A new tab on a loopback URL, or on an app that this serves. `page.problems` collects uncaught errors,
 * breaches of the Content-Security-Policy, and requests to any other origin, which are not sent.
 */
exports.openPage = async function openPage(target, path = '/', options = {}) {
  let origin = target
  if (typeof target === 'function') {
    servers.push(createServer(target).listen(0, '127.0.0.1'))
    const server = servers.at(-1)
    await once(server, 'listening')
    origin = `http://127.0.0.1:${server.address().port}`
  }
  launching ??= require('playwright-core').chromium.launch({ executablePath, args })
  const page = await (await launching).newPage({ baseURL: origin, ...options })
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (line) => /Content.Security.Policy/i.test(line.text()) && problems.push(line.text()))
  await page.route(
    (url) => url.origin !== origin,
    (route) => (problems.push(`Outside request: ${route.request().url()}`), route.abort()),
  )
  page.setDefaultTimeout(Number(process.env.PAGE_TIMEOUT_MS ?? 30_000))
  await page.goto(path)
  return Object.assign(page, { problems })
}
