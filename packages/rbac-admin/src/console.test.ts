import { readFileSync } from 'node:fs'
import { expressVersions } from '@x/test-kit'
import { describeInBrowser, openPage } from '@x/test-kit/browser'
import { adminApp } from '../test/admin-app'

const VIEWS = [
  'roles',
  'users',
  'users?user=bob',
  'why?user=bob&permission=posts:read',
  'routes',
  'history',
  'snapshot',
]

describeInBrowser('the console, behind a cookie', () => {
  let page, permission
  async function open(user, options = {}) {
    const made = await adminApp(expressVersions[1][1])
    permission = made.permission
    page = await openPage(made.app, '/health', options)
    await page.context().addCookies([{ name: 'user', value: user, url: page.url() }])
    await page.goto('/admin')
  }
  const button = (name) => page.getByRole('button', { name, exact: true })
  async function show(view) {
    await page.goto('/health')
    await page.goto(`/admin/#/${view}`)
    await page.locator('h1').waitFor()
    await page.getByText('Loading…').first().waitFor({ state: 'detached' })
  }
  afterEach(async () => {
    const { problems } = page
    await page.close()
    if (problems.length > 0) throw new Error(problems.join('\n'))
  })

  test('the matrix is edited by keyboard, and keeps the focus', async () => {
    await open('root')
    await button('editor, posts:read: inherited from reader').waitFor()
    await button('reader, chat: not held').press('Enter')
    await button('editor, chat: inherited from reader').waitFor()
    expect(await permission.check.can('bob', 'chat', { tenant: 'acme' })).toBe(true)
    await page.keyboard.press('Space')
    await button('editor, chat: not held').waitFor()

    await button('editor').click()
    await button('Stop inheriting reader').click()
    await button('editor, posts:read: not held').waitFor()
  })

  test('a refusal says what is lacking, and a denial shows in why', async () => {
    await open('ann')
    await show('users?user=bob')
    await page.getByLabel('Name').fill('root')
    await button('Assign').click()
    expect(await page.getByRole('alert').textContent()).toContain('without holding *')
    await page.getByLabel('Kind').selectOption('denial')
    await page.getByLabel('Name').fill('posts:*')
    await page.getByLabel('Expires').fill('2999-01-01T12:00')
    await button('Deny').click()
    await page.getByText('Denied posts:*.').waitFor()
    await show('why?user=bob&permission=posts:read')
    expect(await page.getByLabel('Decision').textContent()).toMatch(
      /^Refused Refused by denial "posts:\*" in tenant "acme" until 2999/,
    )
  })

  test('every name is text, and no view is wider than a phone', async () => {
    await open('root', { viewport: { width: 360, height: 700 } })
    const name = `<img src=x onerror=alert(1)>${'w'.repeat(80)}`
    await permission.roles.define(name, { permissions: [name, 'posts:read'] })
    for (const user of [name, 'bob']) await permission.assign.role(user, name)
    for (const view of VIEWS) {
      await show(view)
      const seen = await page.evaluate(
        '({ width: document.documentElement.scrollWidth, images: document.images.length, text: document.body.textContent })',
      )
      expect([view, seen.width, seen.images, seen.text.includes(name)]).toEqual([
        view,
        360,
        0,
        !['routes', 'snapshot'].includes(view),
      ])
    }
  })

  test('a snapshot is downloaded, previewed and imported', async () => {
    await open('root')
    await show('snapshot')
    const [download] = await Promise.all([page.waitForEvent('download'), button('Download snapshot').click()])
    const text = readFileSync(await download.path(), 'utf8')
    await permission.revoke.role('bob', 'editor', { tenant: 'acme' })
    const choose = (buffer) =>
      page
        .getByLabel('Snapshot file')
        .setInputFiles({ name: 'saved.json', mimeType: 'application/json', buffer })

    await choose(Buffer.from(text.slice(0, 20)))
    expect(await page.getByRole('alert').textContent()).toContain('Line 3')
    await choose(Buffer.from(`\ufeff${text}`, 'utf16le'))
    await button('Import 1 change').click()
    await page.getByText('The snapshot is imported.').waitFor()
    expect(await permission.export()).toEqual(JSON.parse(text))
  })

  test('a stranger, a user without the right and a failed request are each told so', async () => {
    await open('-')
    await page.getByLabel('Bearer token').waitFor()
    await page.close()
    await open('bob')
    await page.getByText('Ask for the permission rbac:read').waitFor()
    await page.close()
    await open('root')
    await page.route('**/api/history*', (route) => route.fulfill({ status: 503 }), { times: 1 })
    await page.getByRole('link', { name: 'History' }).click()
    expect(await page.getByRole('alert').textContent()).toContain('The database is not answering')
    await button('Try again').click()
    await page.getByRole('table', { name: 'changes' }).waitFor()
  })
})
