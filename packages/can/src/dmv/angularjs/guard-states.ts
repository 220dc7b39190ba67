import type { DmvUser } from '../can-mixin'
import type { Injector, State } from './angular-types'
import { demandsOf, meets } from './state-auth'

export interface UserSource {
  now: () => unknown
  later?: () => unknown
}

/** Decides before ui-router resolves or renders anything, on its versions 0 and 1. */
export function guardStates($injector: Injector, source: UserSource): void {
  const $state = $injector.get('$state')
  const $q = $injector.get('$q')
  const $rootScope = $injector.get('$rootScope')

  /** Says so when it refuses. `cancel` comes first, so that a listener can go elsewhere. */
  function admits(target: State, event: object, getUser: () => unknown, cancel?: () => void): boolean {
    const demands = demandsOf($state, target)
    let user: unknown
    try {
      if (demands.length === 0) return true
      user = getUser()
      if (user && demands.every((auth) => meets(auth, user as DmvUser, target, event))) return true
    } catch (error) {
      cancel?.()
      $injector.get('$exceptionHandler')(error)
    }
    cancel?.()
    $rootScope.$broadcast(user ? 'NOT_AUTHORIZED' : 'NOT_AUTHENTICATED')
    return false
  }

  /** The user, when one must be fetched for this state. A failed fetch is nobody. */
  function fetchFor(target: State | null) {
    if (!source.later || demandsOf($state, target).length === 0) return undefined
    return $q
      .when(undefined)
      .then(source.later)
      .then(
        (user) => user,
        () => undefined,
      )
  }

  // A user who arrives late must not pull the visitor back from where they have gone since.
  let latest = 0

  if ($injector.has('$transitions')) {
    $injector.get('$transitions').onBefore({}, (transition) => {
      const decide = (getUser: () => unknown) => admits(transition.to(), transition, getUser)
      const attempt = ++latest
      return (
        fetchFor(transition.to())?.then((user) => attempt === latest && decide(() => user)) ??
        decide(source.now)
      )
    })
    return
  }

  // Version 0 cannot pause a transition, so the user is fetched before it starts.
  let fetched: (() => unknown) | undefined
  const transitionTo = $state.transitionTo.bind($state)
  $state.transitionTo = (to, params, options) => {
    const attempt = ++latest
    const fetching = fetchFor($state.get(to, options?.relative))
    if (!fetching) return transitionTo(to, params, options)
    return fetching.then((user) => {
      if (attempt !== latest) return $q.reject(new Error('transition superseded'))
      fetched = () => user
      try {
        return transitionTo(to, params, options)
      } finally {
        fetched = undefined
      }
    })
  }
  $rootScope.$on('$stateChangeStart', (event, to) => {
    admits(to, event, fetched ?? source.now, () => event.preventDefault())
  })
}
