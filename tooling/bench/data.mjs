import { readFileSync } from 'node:fs'
import path from 'node:path'

/** Whole numbers below a limit, the same in every run. */
export function randomFrom(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((seed / 2 ** 32) * limit)
  }
}

/** `held` is the right answer for each user, worked out with no contender. */
function dataset(name, numbered) {
  const texts = new Map()
  const named = (prefix) => (number) =>
    texts.get(prefix + number) ?? texts.set(prefix + number, prefix + number).get(prefix + number)
  const roles = numbered.map((role, index) => ({
    name: `r${index}`,
    permissions: [...new Set(role.permissions)].map(named('p')),
    users: [...new Set(role.users)].map(named('u')),
  }))
  const [held, rolesOf] = [new Map(), new Map()]
  for (const role of roles) {
    for (const user of role.users) {
      held.set(user, new Set([...(held.get(user) ?? []), ...role.permissions]))
      rolesOf.set(user, [...(rolesOf.get(user) ?? []), role.name])
    }
  }
  return { name, roles, held, rolesOf, permissions: [...new Set(roles.flatMap((role) => role.permissions))] }
}

/** Each user has one to three roles, of which the first ones are the common ones. */
export function generate(name, { users, permissions, roles, roleSize }) {
  const random = randomFrom(1)
  const made = Array.from({ length: roles }, () => ({
    permissions: Array.from({ length: 1 + random(roleSize) }, () => random(permissions)),
    users: [],
  }))
  for (let user = 0; user < users; user++) {
    for (let count = 1 + random(3); count > 0; count--) made[random(1 + random(roles))].users.push(user)
  }
  return dataset(name, made)
}

/** Blocks of `role:`, `permissions:` and `users:` lines, with numbers between commas. */
export function readRolesFile(file) {
  const roles = []
  for (const [index, line] of readFileSync(file, 'utf8')
    .split(/\r\n?|\n/)
    .entries()) {
    if (line.trim() === '') continue
    const [, key, numbers] = /^(role|permissions|users):([\d,\s]*)$/.exec(line.trim()) ?? []
    if (key === 'role') roles.push({ permissions: [], users: [] })
    else if (key && roles.length > 0) roles.at(-1)[key] = numbers.match(/\d+/g) ?? []
    else
      throw new Error(
        `${file}, line ${index + 1}: expected "role:", "permissions:" or "users:", then numbers, in UTF-8`,
      )
  }
  if (roles.length === 0) throw new Error(`${file} has no role`)
  return dataset(path.basename(file, '.roles.txt'), roles)
}

export function snapshotOf({ roles }) {
  return {
    version: 1,
    roles: roles.map(({ name, permissions }) => ({ name, permissions })),
    grants: roles.flatMap(({ name, users }) => users.map((userId) => ({ userId, kind: 'role', name }))),
  }
}

/** Over all users and permissions, about half of them allowed. */
export function questionsFor({ held, permissions }, count) {
  const random = randomFrom(2)
  const users = [...held].map(([user, names]) => [user, [...names]])
  return Array.from({ length: count }, () => {
    const [user, own] = users[random(users.length)]
    const from = own.length > 0 && random(2) ? own : permissions
    const name = from[random(from.length)]
    return { user, name, expected: held.get(user).has(name) }
  })
}
