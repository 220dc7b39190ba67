import { findRole, permissionIds, type StoredRole } from './stored'

/** An ObjectId, or its 24 hex digits. */
export type UserId = string | { toHexString(): string }

export type Result<Fields = object> = { success: boolean; error?: string } & Partial<Fields>

/** No helper throws. `fallback` has the fields that a failure carries too. */
export async function result<Fields extends object, Fallback extends object = object>(
  work: () => Promise<Fields>,
  fallback?: Fallback,
): Promise<Result<Fields> & Fallback> {
  try {
    return { success: true, ...(await work()) } as never
  } catch (error) {
    return { success: false, error: (error as Error).message, ...fallback } as never
  }
}

export function hexOf(userId: unknown): string | undefined {
  const id = userId as { toHexString?: unknown } | null | undefined
  const text: unknown = typeof id?.toHexString === 'function' ? (id.toHexString as () => unknown)() : userId
  return typeof text === 'string' && /^[\da-f]{24}$/i.test(text) ? text.toLowerCase() : undefined
}

export function fail(message: string): never {
  throw new Error(message)
}

export const readUserId = (userId: unknown) => hexOf(userId) ?? fail('Invalid user ID')

export function readName(name: unknown, what: 'Role' | 'Permission', demand = ''): string {
  return typeof name === 'string' && name.trim() !== '' ? name : fail(`${what} name is required${demand}`)
}

export async function existingRole(name: string): Promise<StoredRole> {
  return (await findRole(readName(name, 'Role'))) ?? fail(`Role '${name}' not found`)
}

export async function existingPermission(name: string): Promise<string> {
  return (await permissionIds([readName(name, 'Permission')])).length > 0
    ? name
    : fail(`Permission '${name}' not found`)
}
