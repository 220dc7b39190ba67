import { takesNothing } from '../schemas/definition'
import { namesOf } from '../validate/forms'
import type { Schema } from '../validate/schema'
import { joinsBody } from '../validate/stack'
import { checkStackable } from '../validate/stackable'
import type { RequestSchemas } from '../validate/validate'
import { anyOf, branchesOf, namesIn, propertyOf } from './branches'
import { Components, type JsonSchema } from './components'

/** What earlier schemas do to the fields before a later one sees them. */
interface Effects {
  named: string[]
  /** Turned into another type, so that what a later schema says of them is not about what is sent. */
  changed: string[]
  /** Always there, if only by a default. */
  present: string[]
}

/** What each of a route's schemas for one part asks of the client, in the order in which they run. */
export function asSent(
  part: keyof RequestSchemas,
  schemas: readonly Schema[],
  components: Components,
): JsonSchema[] {
  if (part !== 'params') checkStackable(part, schemas)
  return schemas.map((schema, index) => {
    const own = components.convert(schema, 'input')
    if (index === 0) return own
    const branches = branchesOf(own, components)
    const earlier = schemas.slice(0, index)
    const effects = earlier.map((each) => effectsOf(each, components))
    const adjusted = branches.map((branch) =>
      part === 'body' ? afterBodies(earlier, effects, schema, branch) : after(together(effects), branch),
    )
    return JSON.stringify(adjusted) === JSON.stringify(branches) ? own : anyOf(adjusted)
  })
}

function together(effects: Effects[]): Effects {
  const all = (kind: keyof Effects) => effects.flatMap((each) => each[kind])
  return { named: all('named'), changed: all('changed'), present: all('present') }
}

/** A body's schema that does not join the earlier ones sees only what they have left. */
function afterBodies(
  earlier: readonly Schema[],
  effects: Effects[],
  schema: Schema,
  branch: JsonSchema,
): JsonSchema {
  if (!branch.properties) return branch
  const { named, changed } = together(effects)
  const lasts = (name: string, from: number) =>
    earlier.every((_, at) => at <= from || keeps(earlier, at, name))
  const presentFrom = (start: number) =>
    effects.flatMap(({ present }, at) => (at < start ? [] : present.filter((name) => lasts(name, at))))
  // An optional body's schema may leave no body, and so no defaults.
  const present = presentFrom(earlier.findLastIndex(takesNothing) + 1)
  if (joinsBody(earlier, schema)) return after({ changed, present }, branch)

  function arrives(name: string): boolean {
    const first = effects.findIndex((each) => each.named.includes(name))
    const comesBack = first > 0 && joinsBody(earlier.slice(0, first), earlier[first])
    return lasts(name, comesBack ? first : -1)
  }
  const isStrict = branch.additionalProperties === false
  const always = presentFrom(0)
  const lacks = branch.required?.some((name) => !arrives(name) && !always.includes(name))
  if (lacks || (isStrict && always.some((name) => !propertyOf(branch, name)))) return { not: {} }

  const heard = Object.entries(branch.properties).filter(([name]) => arrives(name))
  const unheard = isStrict ? named.filter((name) => !arrives(name)).map((name) => [name, {}] as const) : []
  return after({ changed, present }, { ...branch, properties: Object.fromEntries([...heard, ...unheard]) })
}

/** Whether a field that comes to one of a body's schemas is still there after it. */
function keeps(schemas: readonly Schema[], index: number, name: string): boolean {
  const [own, earlier] = [namesOf(schemas[index]), schemas.slice(0, index)]
  if (!own || own.isOpen || own.names.has(name)) return true
  return joinsBody(earlier, schemas[index]) && earlier.some((each) => namesOf(each)?.names.has(name))
}

function effectsOf(schema: Schema, { converter }: Components): Effects {
  const scratch = new Components(converter)
  const [inputs = [], outputs = []] = (['input', 'output'] as const).map((io) =>
    branchesOf(scratch.convert(schema, io), scratch),
  )
  const typesOf = (branches: JsonSchema[], name: string) =>
    branches
      .flatMap((branch) => branchesOf(propertyOf(branch, name) ?? {}, scratch))
      .map(({ type }) => type)
      .join()
  const named = namesIn(inputs)
  return {
    named,
    changed: named.filter((name) => typesOf(inputs, name) !== typesOf(outputs, name)),
    present: namesIn(outputs).filter((name) => outputs.every(({ required }) => required?.includes(name))),
  }
}

function after({ changed, present }: Omit<Effects, 'named'>, branch: JsonSchema): JsonSchema {
  if (!branch.properties) return branch
  const free = changed.filter((name) => propertyOf(branch, name))
  return {
    ...branch,
    properties: { ...branch.properties, ...Object.fromEntries(free.map((name) => [name, {}])) },
    required: branch.required?.filter((name) => !present.includes(name)),
  }
}
