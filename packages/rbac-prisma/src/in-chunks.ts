/** Below SQLite's limit of 999 parameters, the lowest of all, with room for a query's other values. */
export const MAX_LIST = 900

/** Runs a query for each part of a list of any length, in turn, and gives the result of each. */
export async function inChunks<Item, Result>(
  items: readonly Item[],
  query: (chunk: Item[]) => Promise<Result>,
  size = MAX_LIST,
): Promise<Result[]> {
  const results: Result[] = []
  for (let start = 0; start < items.length; start += size) {
    results.push(await query(items.slice(start, start + size)))
  }
  return results
}
