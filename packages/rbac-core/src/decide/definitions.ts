import type { Definition, DefinitionKind, Ref } from '../types/records'
import { isLiteral } from './literal'
import { NameSet } from './name-set'
import { isOwn, ownerOf } from './own-roles'

/** Roles and groups by `keyOf`. A name that is missing here grants nothing. */
export type Definitions = ReadonlyMap<string, Definition>

export function kindAndName({ kind, name }: Ref): string {
  return `${kind}:${name}`
}

export function keyOf(ref: Ref): string {
  return isOwn(ref) ? `${kindAndName(ref)}\0${ownerOf(ref) ?? ''}` : kindAndName(ref)
}

export function byKey(definitions: Iterable<Definition>): Map<string, Definition> {
  return new Map(Array.from(definitions, (definition) => [keyOf(definition), definition]))
}

export function namesDefinition<T extends Ref>(ref: T): ref is T & Ref<DefinitionKind> {
  return ref.kind === 'role' || ref.kind === 'group'
}

/** Any of them that is not shared belongs to the same tenant as the heir. */
export function parentsOf({ inherits, tenant }: Pick<Definition, 'inherits' | 'tenant'>): Ref<'role'>[] {
  return inherits.map((name) => ({ kind: 'role', name, ...(tenant !== undefined && { tenant }) }))
}

export function namesakesOf({ name }: Ref): Ref<DefinitionKind>[] {
  return [
    { kind: 'role', name },
    { kind: 'group', name },
  ]
}

const compiled = new WeakMap<Definition, NameSet>()

/** A definition's own permissions: compiled once, and shared by every user who holds it. */
export function permissionsOf(definition: Definition): NameSet {
  let names = compiled.get(definition)
  if (!names) compiled.set(definition, (names = new NameSet(definition.permissions, isLiteral(definition))))
  return names
}

export interface Reached<Start extends Ref> {
  definition: Definition
  /** The role that inherits this one, unless `start` names it itself. */
  heir: Reached<Start> | undefined
  start: Start
}

/** What `starts` name and all that those inherit, nearest first. Each comes once, so a cycle ends. */
export function reach<Start extends Ref>(
  starts: readonly Start[],
  definitions: Definitions,
): Reached<Start>[] {
  const reached = new Map<Definition, Reached<Start>>()
  function visit(ref: Ref, start: Start, heir?: Reached<Start>): void {
    const definition = definitions.get(keyOf(ref))
    if (definition && !reached.has(definition)) reached.set(definition, { definition, heir, start })
  }
  for (const start of starts) visit(start, start)
  // A Map's iterator also visits what is added meanwhile.
  for (const step of reached.values()) {
    for (const parent of parentsOf(step.definition)) visit(parent, step.start, step)
  }
  return [...reached.values()]
}

/** The names and wildcards that these give, directly or through a definition. */
export function entriesGivenBy(refs: readonly Ref[], definitions: Definitions): string[] {
  const direct = refs.filter(({ kind }) => kind === 'permission').map(({ name }) => name)
  return direct.concat(reach(refs, definitions).flatMap(({ definition }) => definition.permissions))
}

/** `starts`, and those of `all` that inherit from them at any depth. */
export function withHeirs(starts: readonly Definition[], all: readonly Definition[]): Definitions {
  const heirs = new Map(all.map((definition): [string, Definition[]] => [keyOf(definition), []]))
  for (const heir of all) for (const parent of parentsOf(heir)) heirs.get(keyOf(parent))?.push(heir)
  const found = byKey(starts)
  for (const key of found.keys()) for (const heir of heirs.get(key) ?? []) found.set(keyOf(heir), heir)
  return found
}

/** Those that list the name, and their heirs. */
export function definitionsGranting(name: string, all: readonly Definition[]): Definition[] {
  const listing = all.filter((definition) => permissionsOf(definition).covers(name))
  return [...withHeirs(listing, all).values()]
}
