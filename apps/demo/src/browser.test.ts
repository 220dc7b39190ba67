import { describeInBrowser, openPage } from '@x/test-kit/browser'
import { sqlite, startDemo } from '../test/demo-process'

describeInBrowser('in Chromium', () => {
  test('a call in the reference is refused, succeeds once the console gives a role, and both changes are in the history', async () => {
    const demo = await startDemo(await sqlite.create())
    const [docs, admin] = [await openPage(demo.url), await openPage(demo.url)]

    await docs.getByRole('link', { name: 'API reference' }).click()
    async function execute(summary, path, fill) {
      const operation = docs.locator('.opblock', { hasText: summary })
      if (fill) {
        await operation.locator('.opblock-summary-control').click()
        await fill(operation)
      }
      const [response] = await Promise.all([
        docs.waitForResponse((each) => each.url().includes(path)),
        operation.getByRole('button', { name: 'Execute' }).click(),
      ])
      await operation
        .locator('.live-responses-table .response-col_status', { hasText: String(response.status()) })
        .waitFor()
      return response.status()
    }
    const credentials = JSON.stringify({ email: 'rival@example.com', password: demo.passwords.rival })
    const list = (fill?) => execute('List the posts', '/orgs/gazette/posts', fill)
    expect(
      await execute('Log in', '/auth/login', (operation) =>
        operation.locator('textarea.body-param__text').fill(credentials),
      ),
    ).toBe(200)
    expect(await list((operation) => operation.getByPlaceholder('org').fill('gazette'))).toBe(403)
    await docs.getByText('The permission posts:read').waitFor()

    const press = (name) => admin.getByRole('button', { name, exact: true }).click()
    await admin.getByRole('link', { name: 'Access console' }).click()
    await admin.getByLabel('Email').fill('owner@example.com')
    await admin.getByLabel('Password').fill(demo.passwords.owner)
    await press('Sign in')
    await admin.getByRole('link', { name: 'Users' }).click()
    await admin.getByLabel('User', { exact: true }).fill('rival@example.com')
    await press('Open')
    await admin.getByLabel('Name').fill('reader')
    await press('Assign')
    await admin.getByText('Assigned reader.').waitFor()
    expect(await list()).toBe(200)

    await press('Revoke role reader')
    await admin.getByText('Revoked reader.').waitFor()
    expect(await list()).toBe(403)

    await admin.getByRole('link', { name: 'History', exact: true }).click()
    const rows = admin.getByRole('table', { name: 'changes' }).locator('tbody tr')
    await rows.first().waitFor()
    expect((await rows.allTextContents()).slice(0, 2)).toEqual([
      expect.stringContaining('Revoke role reader from rival@example.comgazetteowner@example.com'),
      expect.stringContaining('Assign role reader to rival@example.comgazetteowner@example.com'),
    ])
    expect([docs.problems, admin.problems]).toEqual([[], []])
  }, 180_000)
})
