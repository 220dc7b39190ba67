import { pathsIn, type Handler, type Layer, type PathArgument } from '../express/internals'
import { mountPath } from '../express/mount-path'
import { isOpen } from '../secure/open'
import { handlerOf, scopesOfLayer, useNotes, type Scope } from '../wrap/scope'

/** Middleware that was added with `use`, and the full path below which it runs. */
export interface Mount {
  path: string
  step: Handler
}

function joinPaths(start: string, path: string): string {
  return start.replace(/\/$/, '') + (path === '/' && start !== '' ? '' : path) || '/'
}

/** A regular expression goes in brackets, or `/admin/` would pass for a path below `/admin`. */
export function textsOf(path: PathArgument): string[] {
  return pathsIn(path).map((each) => (typeof each === 'string' ? each : `/(${each.source})`))
}

const givenPath = (layer: Layer) => layer.route?.path ?? useNotes.get(layer)?.path ?? mountPath(layer)

export function pathsOf(layer: Layer, start: string): string[] {
  return textsOf(givenPath(layer)).map((each) => joinPaths(start, each))
}

/** The middleware in these layers that runs for something added later through `scopes`. */
export function mountsIn(layers: readonly Layer[], start: string, scopes: readonly Scope[]): Mount[] {
  return layers.flatMap((layer) => {
    const step = handlerOf(layer)
    const applies = scopesOfLayer(layer).every((scope) => scopes.includes(scope))
    if (layer.route || !step || !applies || isOpen(step)) return []
    // An expression matches differently in `use` and in a route, so it is not known to cover any.
    return pathsIn(givenPath(layer)).flatMap((path) =>
      typeof path === 'string' ? { path: joinPaths(start, path), step } : [],
    )
  })
}

/** Goes by the text of the paths, so it may miss middleware that does run, and never counts any that does not. */
export function covering(mounts: readonly Mount[], path: string): Handler[] {
  const shape = (text: string) => `${text.replace(/:\w+/g, ':').replace(/\/$/, '')}/`
  return mounts
    .filter((mount) => mount.path === '/' || shape(path).startsWith(shape(mount.path)))
    .map(({ step }) => step)
}
