import { isDeepStrictEqual } from 'node:util'
import {
  asWhere,
  fieldTree,
  join,
  modelIn,
  schemaFilter,
  unsupported,
  type Column,
  type Filter,
  type Inside,
  type Model,
  type Relation,
  type Tree,
  type Verdict,
} from '@x/can/internal'
import type { PrismaSchema } from '@x/can/prisma'
import { quoted } from '../args'
import type { Row } from '../client/prisma'
import { assuming, behind, implies } from './implied'
import { scopeColumns } from './scope-columns'

export type Action = 'read' | 'create' | 'update' | 'delete'

/** One viewer's rules, and the tables that have been asked about. */
export interface Rules {
  schema: PrismaSchema
  inside: Inside
  tables: Map<string, Table>
}

export interface Related {
  relation: Relation
  table: Table
  /** Which of its rows show through the relation, from a row that is readable. */
  shown: Tree
}

export function tableOf(rules: Rules, subject: string): Table {
  const table = rules.tables.get(subject) ?? new Table(rules, subject)
  rules.tables.set(subject, table)
  return table
}

/** A model as one viewer may use it. Each answer is a tree over its rows. */
export class Table {
  readonly model: Model
  readonly #visible = new Map<string, Tree>()
  readonly #filters = new Map<Tree, Filter>()

  constructor(
    readonly rules: Rules,
    readonly subject: string,
  ) {
    this.model = modelIn(rules.schema, subject)
    if (this.model.key.length === 0) throw unsupported(`A guarded model needs a key, and ${subject} has none`)
  }

  verdict(action: Action): Verdict {
    return this.rules.inside.verdictOn(action, this.subject)
  }

  get readable(): Tree {
    return this.verdict('read').tree
  }

  column(name: string): Column | undefined {
    return Object.hasOwn(this.model.columns, name) ? this.model.columns[name] : undefined
  }

  /** Among the readable rows, those that show the field. Fields under the same rules share one tree. */
  visible(name: string): Tree {
    if (!this.#visible.has(name)) {
      const tree = this.permitted('read', name)
      this.#visible.set(
        name,
        [...this.#visible.values()].find((each) => isDeepStrictEqual(each, tree)) ?? tree,
      )
    }
    return this.#visible.get(name) as Tree
  }

  /** A relation and its foreign key tell the same, so a denial of one covers the other. */
  permitted(action: Action, name: string): Tree {
    const verdict = this.verdict(action)
    if (!this.column(name)) return fieldTree(verdict, [name], [name, ...this.#relation(name).fields])
    const aliases = Object.entries(this.model.relations).flatMap(([relation, { fields, references }]) =>
      this.#ownKey(relation).includes(name) ? `${relation}.${references[fields.indexOf(name)]}` : [],
    )
    return fieldTree(verdict, [name], [name, ...aliases])
  }

  /** Where the rows' link to another may be seen or set, by the relation's name or by its foreign key. */
  link(action: Action, name: string): Tree {
    const { fields, references } = this.#relation(name)
    // An update leaves the scope as it is.
    const columns = action === 'update' ? this.#ownKey(name) : fields
    const denying = [...columns, ...references.map((key) => `${name}.${key}`)]
    const byKey = columns.map((field) => this.permitted(action, field))
    return join(false, [fieldTree(this.verdict(action), [name], denying), join(true, byKey)])
  }

  /** Where no `deny` names the field. */
  undenied(action: Action, name: string): Tree {
    return fieldTree({ ...this.verdict(action), allows: [] }, [name])
  }

  related(name: string): Related {
    const relation = this.#relation(name)
    const { allows, denies } = this.verdict('read')
    const part = [...allows, ...denies]
      .flatMap(({ rule }) => rule.fields ?? [])
      .find((each) => each.startsWith(`${name}.`))
    if (part)
      throw unsupported(
        `A rule on ${this.subject} names the field ${part}. Write a rule on ${relation.type} instead`,
      )

    const table = tableOf(this.rules, relation.type)
    if (relation.fields.length > 0)
      return {
        relation,
        table,
        shown: implies(this.readable, behind(name, table.readable)) || table.readable,
      }
    // Listing a user's posts must not tell who wrote one whose author is hidden.
    const { opposite } = relation
    const isHeld = table.#relation(opposite).fields.length > 0
    const link = isHeld ? table.link('read', opposite) : table.undenied('read', opposite)
    const readable = assuming(table.readable, behind(opposite, this.readable))
    return { relation, table, shown: join(true, [readable, link]) }
  }

  filter(tree: Tree): Filter {
    if (!this.#filters.has(tree)) this.#filters.set(tree, schemaFilter(this.rules.schema, this.subject, tree))
    return this.#filters.get(tree) as Filter
  }

  /** As Prisma takes it. */
  where(filter: Filter): Row {
    const { key } = this.model
    return asWhere(filter, key.find((name) => this.column(name)?.type !== 'Boolean') ?? (key[0] as string))
  }

  #ownKey(name: string): string[] {
    const relation = this.#relation(name)
    const shared = scopeColumns(this.model, relation)
    return relation.fields.filter((field) => !shared.includes(field))
  }

  #relation(name: string): Relation {
    if (Object.hasOwn(this.model.relations, name)) return this.model.relations[name] as Relation
    throw unsupported(`There is no field ${quoted(name)} in ${this.subject}`)
  }
}
