const literal = new WeakSet<object>()

/** For a row of an older library's layout, in which `*` and `posts:*` were names like any other. */
export function markLiteral<Row extends object>(row: Row): Row {
  literal.add(row)
  return row
}

export function isLiteral(row: object): boolean {
  return literal.has(row)
}
