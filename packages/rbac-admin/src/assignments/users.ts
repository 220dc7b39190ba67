import { show } from '@x/core/options'
import { mapInBatches } from '../api/in-batches'
import { pagesOf } from '../api/paging'
import { readsOf, type Call } from '../api/request'
import { findUser } from '../api/user-names'
import { Fault } from '../csv/bad-rows'
import { cannotJoin, mayReceive } from '../tenancy/joining'
import { looseForm, signOfMangling } from './mangled-id'

export const MAX_ID_LENGTH = 255

export interface Recipient {
  userId: string
  newUser: boolean
}

const emptyByLooseForm = (ids: string[]) => new Map(ids.map((id): [string, string[]] => [looseForm(id), []]))

/** Those users here whose ids look like one of `ids`, by their loose form. */
async function lookalikes(call: Call, ids: string[]): Promise<Map<string, string[]>> {
  const found = emptyByLooseForm(ids)
  for await (const page of pagesOf(readsOf(call).get.users, { limit: 2000 })) {
    for (const id of page) found.get(looseForm(id))?.push(id)
  }
  return found
}

/** The distinct ids, by their loose form. */
function spellings(ids: string[]): Map<string, string[]> {
  const found = emptyByLooseForm(ids)
  for (const id of new Set(ids)) found.get(looseForm(id))?.push(id)
  return found
}

/** Why a cell that names nobody who is known should not become the id of a new user. */
async function doubtAbout(
  call: Call,
  text: string,
  lookalike: string | undefined,
): Promise<string | undefined> {
  const user = `The user ${show(text)}`
  if (lookalike !== undefined) return `${user} is not here, but ${show(lookalike)} is. Write the id exactly`
  const sign = signOfMangling(text)
  if (sign) return `${user} looks like ${sign}. Format the column as text, and enter it again`
  if (!(await mayReceive(call, text))) return cannotJoin(text)
  return call.options.findUserId && text.includes('@') ? `${user} is unknown` : undefined
}

/** Whom each of these cells means. */
export async function readUsers(call: Call, cells: string[]): Promise<Map<string, Recipient | Fault>> {
  const texts = [...new Set(cells)].filter((text) => text !== '' && text.length <= MAX_ID_LENGTH)
  const asked = await mapInBatches(texts, async (text) => {
    const found = await findUser(call, text)
    return { text, userId: String(found ?? text), isFound: found !== undefined }
  })
  const ids = asked.map(({ userId }) => userId)
  const similar = await lookalikes(call, ids)
  const inFile = spellings(ids)

  async function doubtOf({ text, userId, isFound }: (typeof asked)[number], here: string[]) {
    // Having a grant here, they may still be no member.
    if (here.includes(userId)) return (await mayReceive(call, userId)) ? undefined : cannotJoin(text)
    if (isFound) return undefined
    const twin = inFile.get(looseForm(userId))?.find((id) => id !== userId)
    if (twin === undefined || here.length > 0) return doubtAbout(call, text, here[0])
    return `The user ${show(text)} is new, and the file also has ${show(twin)}. Write the id in one way`
  }
  const read = await mapInBatches(asked, async (each) => {
    const { text, userId } = each
    const here = similar.get(looseForm(userId)) ?? []
    const doubt = await doubtOf(each, here)
    return [
      text,
      doubt === undefined ? { userId, newUser: !here.includes(userId) } : new Fault(doubt),
    ] as const
  })
  return new Map(read)
}
