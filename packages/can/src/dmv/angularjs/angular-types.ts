// The parts of AngularJS and ui-router that the module uses.

export interface Promised<Value> {
  then<Next>(onValue: (value: Value) => Next, onError?: (error: unknown) => Next): Promised<Next>
}

export interface State {
  name: string
  auth?: unknown
}

export interface StateService {
  get(state: unknown, relativeTo?: unknown): State | null
  transitionTo(to: unknown, params?: unknown, options?: { relative?: unknown }): unknown
}

export interface Services {
  $q: { when<Value>(value: Value): Promised<Value>; reject(reason: unknown): unknown }
  $exceptionHandler(error: unknown): void
  $rootScope: {
    $broadcast(name: string): unknown
    $on(name: string, listener: (event: { preventDefault(): void }, to: State) => void): unknown
  }
  $state: StateService
  /** ui-router 1. */
  $transitions: { onBefore(criteria: object, hook: (transition: { to(): State }) => unknown): unknown }
  authConfig: object
}

export interface Injector {
  has(name: keyof Services): boolean
  get<Name extends keyof Services>(name: Name): Services[Name]
  invoke(injectable: unknown): unknown
}

export interface Module {
  factory(name: string, definition: unknown[]): Module
  run(definition: unknown[]): Module
}

export interface Angular {
  module(name: string, requires: string[]): Module
}
