import {
  isRoutable,
  type ErrorStep,
  type Handler,
  type Layer,
  type PathArgument,
  type Route,
} from '../express/internals'

/** What one wrapper adds to the routes that are added through it. */
export interface Scope {
  before: readonly Handler[]
  onError?: ErrorStep
  prefix?: string
  /** Set by its first `use`. From then on each request is first asked whether it is meant for this scope. */
  gated?: boolean
}

export interface UseNote {
  path: PathArgument
  /** As it was given, so also a sub-app, which Express hides. */
  handler: Handler
}

// What the wrappers know about the layers that they added. Scopes are listed from the outermost in.
export const scopesOf = new WeakMap<Layer | Route, readonly Scope[]>()
export const useNotes = new WeakMap<Layer, UseNote>()
/** The handler that a function of ours stands for, or `undefined` for one that is only plumbing. */
export const standsFor = new WeakMap<Handler, Handler | undefined>()

export function plumbing<Fn extends Handler>(fn: Fn): Fn {
  standsFor.set(fn, undefined)
  return fn
}

export function scopesOfLayer(layer: Layer): readonly Scope[] {
  return scopesOf.get(layer.route ?? layer) ?? []
}

/** The application's own handler in this layer, if it has one. */
export function handlerOf(layer: Layer): Handler | undefined {
  return (
    useNotes.get(layer)?.handler ?? (standsFor.has(layer.handle) ? standsFor.get(layer.handle) : layer.handle)
  )
}

export function mountedIn(layer: Layer) {
  const handler: unknown = handlerOf(layer)
  return isRoutable(handler) ? handler : undefined
}
