import type { Grant } from '../types/records'
import type { AdapterReads, UserIdQuery } from './adapter'

/** Small enough that each call to an adapter ends well within its time limit. */
const PAGE_SIZE = 500

export function* inPages<T>(items: readonly T[]): Generator<T[]> {
  for (let start = 0; start < items.length; start += PAGE_SIZE) yield items.slice(start, start + PAGE_SIZE)
}

/** Every grant of each of these users, in the order of the ids. */
export async function* grantsOfEach(
  source: AdapterReads,
  userIds: readonly string[],
): AsyncGenerator<[userId: string, grants: Grant[]]> {
  for (const page of inPages(userIds)) {
    const users = new Map(page.map((userId): [string, Grant[]] => [userId, []]))
    for (const grant of await source.findGrants(page)) users.get(grant.userId)?.push(grant)
    yield* users
  }
}

/** The users that a query finds, in order, each with every grant that they have. */
export async function* usersWithGrants(
  source: AdapterReads,
  { after, ...filter }: Omit<UserIdQuery, 'limit'>,
): AsyncGenerator<[userId: string, grants: Grant[]]> {
  let userIds
  do {
    userIds = await source.findUserIds({ ...filter, after, limit: PAGE_SIZE })
    yield* grantsOfEach(source, userIds)
    after = userIds.at(-1)
  } while (userIds.length === PAGE_SIZE)
}
