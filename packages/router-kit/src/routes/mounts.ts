import { pathsIn, type Handler, type Layer } from '../express/internals'
import { mountPath } from '../express/mount-path'
import { isOpen } from '../secure/open'
import { handlerOf, scopesOfLayer, useNotes, type Scope } from '../wrap/scope'

/** Middleware that was added with `use`, and the full path below which it runs. */
export interface Mount {
  path: string
  step: Handler
}

export function joinPaths(start: string, path: string): string {
  return start.replace(/\/$/, '') + (path === '/' && start !== '' ? '' : path) || '/'
}

export function pathsOf(layer: Layer, start: string): string[] {
  const path = layer.route?.path ?? useNotes.get(layer)?.path ?? mountPath(layer)
  return pathsIn(path).map((each) => joinPaths(start, String(each)))
}

/** The middleware in these layers that runs for something added later through `scopes`. */
export function mountsIn(layers: readonly Layer[], start: string, scopes: readonly Scope[]): Mount[] {
  return layers.flatMap((layer) => {
    const step = handlerOf(layer)
    const applies = scopesOfLayer(layer).every((scope) => scopes.includes(scope))
    if (layer.route || !step || !applies || isOpen(step)) return []
    return pathsOf(layer, start).map((path) => ({ path, step }))
  })
}

/** Goes by the text of the paths, so it may miss middleware that does run, and never counts any that does not. */
export function covering(mounts: readonly Mount[], path: string): Handler[] {
  const shape = (text: string) => `${text.replace(/:\w+/g, ':').replace(/\/$/, '')}/`
  return mounts
    .filter((mount) => mount.path === '/' || shape(path).startsWith(shape(mount.path)))
    .map(({ step }) => step)
}
