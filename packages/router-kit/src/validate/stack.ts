import { isPlainObject } from '@x/core/options'
import { passesOthers } from '../schemas/definition'
import { place, type Placed, type SentParts } from './dropped'
import { fieldsOf, objectOf, type Fields } from './fields'
import { namesOf } from './forms'
import { peek, setAsideAt, type Sent } from './hpp-protocol'
import type { Schema } from './schema'
import { checkStackable } from './stackable'

/** What the schemas so far have made of one part of a request. */
interface Stack {
  schemas: Schema[]
  /** What the first of them was given. */
  original: unknown
  /** The fields that one of them named or made. */
  accepted: string[]
  /** The dropped fields that other middleware has found absent. */
  missed: Set<string>
  placed?: Placed
}

/** On the request itself: in a WeakMap, a value that points back at its key is slow to collect. */
const STACKS = Symbol('validate')

function stackOf(req: SentParts & { [STACKS]?: Partial<Record<Sent, Stack>> }, part: Sent): Stack {
  const stacks = (req[STACKS] ??= {})
  const stack = stacks[part]
  if (stack?.placed) return stack
  return (stacks[part] = { schemas: [], original: req[part], accepted: [], missed: new Set() })
}

/**
 * Whether a body's schema adds its fields to those of the earlier ones. One that is strict, or names a field of
 * theirs, describes the same record, and what either leaves out must stay out: bodies get stored whole.
 */
export function joinsBody(earlier: readonly unknown[], schema: unknown): boolean {
  const own = namesOf(schema)
  if (!own || own.isStrict || own.names.size === 0) return false
  return earlier.map(namesOf).every((each) => each && ![...each.names].some((name) => own.names.has(name)))
}

/**
 * One schema's turn at the query or the body. Its `input` is what the earlier schemas made. If it joins them, it
 * also gets the fields that it names and they dropped, and `finish` keeps their fields beside its output.
 * `withheld` are the ones that it would get back, had other middleware not found them absent.
 */
export function takeTurn(req: SentParts, part: Sent, schema: Schema) {
  const stack = stackOf(req, part)
  const { schemas, original, accepted, missed, placed } = stack
  if (placed) checkStackable(part, [...schemas, schema])
  const dropped = fieldsOf(placed?.dropped ?? {})
  if (placed?.wasSeen()) for (const key of dropped.keys()) missed.add(key)

  const current = placed ? peek(req, part) : original
  const given = isPlainObject(current) ? current : {}
  const { names, isOpen, isStrict } = namesOf(schema) ?? {}
  const others = names ? Object.keys(given).filter((key) => !names.has(key)) : []
  const joins = part === 'query' || (joinsBody(schemas, schema) && !accepted.some((key) => names?.has(key)))

  const inherited = others.filter((key) => accepted.includes(key))
  // An open schema has seen every field, so one that is missing from its output was removed on purpose.
  const carried = joins && !isOpen ? inherited : []
  // A strict schema must not refuse a query for an earlier one's defaults.
  const unsent = isStrict ? carried.filter((key) => !Object.hasOwn(original ?? {}, key)) : []
  // Copying a list's kept value would count as reading it, and a later schema could not have the list.
  const passed = isOpen && passesOthers(schema) ? others.filter((key) => setAsideAt(given, key)) : []
  const hidden = new Set(unsent.concat(passed))
  const asked = [...dropped].filter(([key]) => joins && names?.has(key) && !Object.hasOwn(given, key))

  function input(): unknown {
    if (hidden.size + asked.length === 0) return current
    const shown = Object.keys(given).filter((key) => !hidden.has(key))
    return objectOf(fieldsOf(given, shown), asked)
  }

  function finish(output: unknown): void {
    const kept = carried.concat(passed)
    const value =
      kept.length > 0 && isPlainObject(output) ? objectOf(fieldsOf(given, kept), fieldsOf(output)) : output
    const made = isPlainObject(value) ? value : {}
    const lost = isOpen ? [] : others.filter((key) => !Object.hasOwn(made, key))
    const left: Fields = new Map([...dropped].filter(([key]) => !names?.has(key)))

    // What an open schema merely lets through is not accepted, so a later schema may still strip it.
    stack.accepted = isOpen === false ? Object.keys(made) : [...inherited, ...(names ?? [])]
    // A list or an instance of a class has no room for more fields.
    stack.placed = place(req, part, value, isPlainObject(value) ? objectOf(left, fieldsOf(given, lost)) : {})
    schemas.push(schema)
  }

  const withheld = asked.map(([key]) => key).filter((key) => missed.has(key))
  return { input: input(), withheld, original, finish }
}
