/* global angular, document, dmv, window */
// The page of the AngularJS tests. `window.seen` records what ran, and every text that was ever on the page.
const seen = (window.seen = { events: [], ran: [], texts: new Set(), errors: [] })
const options = new URLSearchParams(window.location.search)

function guarded(name, auth) {
  const note = (what) =>
    function () {
      seen.ran.push(`${name} ${what}`)
    }
  const template = `<p>${name} view</p><div ui-view></div>`
  return {
    url: `/${name}`,
    auth,
    template,
    controller: [note('controller')],
    resolve: { data: [note('resolve')] },
  }
}

function byFunction(user, state) {
  seen.call = [state.name, typeof this]
  return user.hasRole('admin')
}

function throwing() {
  throw new Error('broken auth')
}

angular
  .module('app', ['ui.router', 'dmv'])
  .value('$exceptionHandler', (error) => seen.errors.push(String(error)))
  // ui-router 0.2 keeps rejected promises as constants.
  .config(['$qProvider', (provider) => provider.errorOnUnhandledRejections(false)])
  .config([
    '$stateProvider',
    (states) => {
      const auths = {
        open: false,
        members: true,
        write: { create: 'article', update: 'article' },
        both: { create: 'article', delete: 'article' },
      }
      Object.assign(auths, { byFunction, throwing, promising: async () => false, odd: 'admin' })
      for (const [name, auth] of Object.entries(auths)) states.state(name, guarded(name, auth))
      states.state('write.child', guarded('child', false))
    },
  ])
  .run([
    '$rootScope',
    '$state',
    'authConfig',
    'canPlugin',
    ($rootScope, $state, authConfig, canPlugin) => {
      class User {
        roles = [options.get('role')]
      }
      canPlugin(User.prototype)
      const user = options.has('role') ? new User() : undefined
      for (const name of ['NOT_AUTHENTICATED', 'NOT_AUTHORIZED']) {
        $rootScope.$on(name, () => {
          seen.events.push(name)
          if (options.has('redirect')) $state.go('open')
        })
      }
      window.go = (name) => $rootScope.$apply(() => void $state.go(name))

      const mode = options.get('mode')
      if (mode !== 'unconfigured')
        authConfig.getUser(['$q', ($q) => (mode === 'promise' ? $q.when(user) : mode ? undefined : user)])
      if (mode === 'async') authConfig.getUserAsync(['$timeout', ($timeout) => $timeout(() => user, 30)])
      if (mode === 'failing') authConfig.getUserAsync(['$q', ($q) => $q.reject('down')])
      if (mode === 'held')
        authConfig.getUserAsync([() => new Promise((resolve) => (window.release = () => resolve(user)))])
    },
  ])

window.defineNewspaper(dmv)
new window.MutationObserver(() => seen.texts.add(document.body.textContent)).observe(document.body, {
  childList: true,
  subtree: true,
})
angular.bootstrap(document.body, ['app'], { strictDi: true })
