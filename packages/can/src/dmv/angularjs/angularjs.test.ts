import path from 'node:path'
import { expressVersions } from '@x/test-kit'
import { describeInBrowser, openPage } from '@x/test-kit/browser'
import { defineNewspaper } from '../../../test/newspaper'

const ROUTERS = [
  ['0.2', 'angular-ui-router/release/angular-ui-router.js'],
  ['1', '@uirouter/angularjs/release/angular-ui-router.js'],
]

describeInBrowser.each(ROUTERS)('AngularJS with ui-router %s', (_version, router) => {
  const scripts = ['angular/angular.js', router, '@x/can/dmv/browser.js'].map((name) => require.resolve(name))
  scripts.push(path.join(__dirname, '../../../test/angular-app.js'))
  const app = expressVersions[1][1]()
  app.get('/script/:index', (req, res) => res.sendFile(scripts[req.params.index], { dotfiles: 'allow' }))
  app.get('/', (_req, res) =>
    res.send(`<head><script>${defineNewspaper}</script></head><body><div ui-view></div>
      <i ng-if="can('create', 'article')">may write</i><i ng-if="hasRole('admin')">is admin</i>
      ${scripts.map((_, index) => `<script src="/script/${index}"></script>`).join('')}`),
  )

  /** Opens a state by its URL, and waits until it is shown or refused. */
  async function visit(query, url) {
    const page = await openPage(app, `/?${query}#!/${url}`)
    await page.waitForFunction('seen.events.length > 0 || document.querySelector("p")')
    return page
  }
  async function seenOn(page) {
    const seen = await page.evaluate(
      'new Promise((done) => setTimeout(done, 50)).then(() => ({ ...seen, texts: [...seen.texts].join() }))',
    )
    await page.close()
    return seen
  }

  describe.each(['', 'mode=async&'])('with the user given %s', (mode) => {
    test.each([
      ['', 'open'],
      ['role=nobody', 'members'],
      ['role=author', 'write'],
      ['role=author', 'write/child'],
      ['role=admin', 'byFunction'],
    ])('"%s" enters %s', async (who, url) => {
      const { events, texts, errors } = await seenOn(await visit(mode + who, url))
      expect([events, errors]).toEqual([[], []])
      expect(texts).toContain(`${path.basename(url)} view`)
    })

    test.each([
      ['', 'members', 'NOT_AUTHENTICATED'],
      ['role=author', 'both', 'NOT_AUTHORIZED'],
      ['role=moderator', 'write/child', 'NOT_AUTHORIZED'],
      ['role=author', 'byFunction', 'NOT_AUTHORIZED'],
      ['role=admin', 'throwing', 'NOT_AUTHORIZED'],
      ['role=admin', 'promising', 'NOT_AUTHORIZED'],
      ['role=admin', 'odd', 'NOT_AUTHORIZED'],
    ])('"%s" is refused %s, which is never resolved or rendered', async (who, url, event) => {
      const { events, ran, texts } = await seenOn(await visit(mode + who, url))
      expect([events, ran]).toEqual([[event], []])
      expect(texts).not.toContain('view')
    })

    test('a listener can send a refused user elsewhere', async () => {
      const page = await visit(`${mode}redirect`, 'members')
      await page.waitForURL(/open$/)
      expect((await seenOn(page)).ran).toEqual(['open resolve', 'open controller'])
    })
  })

  test.each(['unconfigured', 'promise', 'failing'])(
    'a user source that is %s admits nobody',
    async (mode) => {
      expect(await seenOn(await visit(`role=admin&mode=${mode}`, 'members'))).toMatchObject({
        events: ['NOT_AUTHENTICATED'],
        ran: [],
      })
    },
  )

  test('a function gets the user, the state, and the event as this', async () => {
    expect((await seenOn(await visit('role=admin', 'byFunction'))).call).toEqual(['byFunction', 'object'])
  })

  test('templates can ask can and hasRole, also without a user', async () => {
    const { texts } = await seenOn(await visit('role=author', 'open'))
    expect([texts.includes('may write'), texts.includes('is admin')]).toEqual([true, false])
    expect(await seenOn(await visit('', 'open'))).toMatchObject({
      errors: [],
      texts: expect.not.stringContaining('may write'),
    })
  })

  test('a slow user does not pull the visitor back from a later state', async () => {
    const page = await visit('role=admin&mode=held', 'open')
    await page.evaluate('go("members")')
    await page.waitForFunction('window.release')
    await page.evaluate('go("open"); release()')
    expect((await seenOn(page)).texts).not.toContain('members view')
  })
})
