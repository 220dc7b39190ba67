// What the API answers with, as JSON. The console compiles against these too.

export type Kind = 'role' | 'permission' | 'group' | 'denial'

export interface Settings {
  title: string
  loginPath?: string
}

/** `next` is the `after` of the next page, if there is one. */
export interface Page<Item> {
  items: Item[]
  next?: string
  total?: number
}

export interface User {
  id: string
  label?: string
}

export interface Me {
  user: User
  /** Whether they may read across all tenants. */
  everywhere: boolean
  /** Other tenants that they may read. */
  tenants: string[]
}

export interface Rights {
  assign: boolean
  define: boolean
}

export interface Step {
  kind: Kind
  name: string
  tenant?: string | null
  expiresAt?: string | null
}

export interface Holder {
  kind: 'role' | 'group'
  name: string
  inherits: string[]
}

/** `from` is the role that it is inherited from, and `wildcard` the name that covers it. Null is not held. */
export type Cell = { direct: boolean; from?: string; wildcard?: string } | null

export interface Matrix {
  columns: Page<Holder>
  rows: Page<{ name: string; cells: Cell[] }>
}

export interface Why {
  user: User
  allowed: boolean
  reason: string
  via: Step[]
}

export interface RouteEntry {
  method: string
  path: string
  access: 'guarded' | 'open' | 'unguarded'
  requirements: { description: string }[]
}

export interface Entry extends Step {
  id?: number
  at?: string
  action: 'assign' | 'revoke' | 'define' | 'remove'
  actor?: User
  user?: User
  /** Of a long list only the first names, with the number of the others. */
  added?: Names
  removed?: Names
}

export interface Names {
  permissions: string[]
  inherits: string[]
  more: number
}
