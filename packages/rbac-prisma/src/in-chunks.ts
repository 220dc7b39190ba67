/** Below SQLite's limit of 999 parameters, the lowest of all, with room for a query's other values. */
export const MAX_LIST = 900

/** Runs a query for each part of a list of any length, in turn, and joins the results. */
export async function inChunks<Item, Result>(
  items: readonly Item[],
  query: (chunk: Item[]) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  for (let start = 0; start < items.length; start += MAX_LIST) {
    results.push(await query(items.slice(start, start + MAX_LIST)))
  }
  return results
}
