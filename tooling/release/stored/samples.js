// What `write.js` stores. A sample's last write is kept apart, so that it can be made in another way.
const { definePolicy } = require('@x/can')

/** Uses only what 0.1.0 had, so every release stores it, and `stored.test.js` reads it. */
exports.plain = {
  async fill(permission) {
    await permission.assign.permission('root', '*')
    await permission.roles.define('reader', { permissions: ['posts:read'] })
    await permission.roles.define('rédacteur 😀', { permissions: ['drafts:*'], inherits: ['reader'] })
    await permission.groups.create('staff', ['chat'])
    await permission
      .as('root')
      .assign.role('ann', 'rédacteur 😀', { tenant: 'acme', expiresAt: '2999-01-01T00:00:00.123Z' })
    await permission.assign.denial('ann', 'drafts:delete')
    await permission.assign.group('bob', 'staff')
  },
  lastWrite: (writes) => writes.assign.role('bob', 'reader', { expiresAt: '2001-01-01T00:00:00Z' }),
  policy: definePolicy(
    ({ allow, deny }) => {
      allow(['read', 'update'], 'post', {
        where: { OR: [{ 'author.id': 2n ** 60n }, { tags: { has: 'open' } }] },
        fields: ['title'],
      })
      deny('read', 'post', {
        where: { NOT: { at: { lt: new Date('2030-01-01') } } },
        because: 'Under embargo',
      })
    },
    { absent: 'unloaded' },
  ),
}

/** Uses all that version 2 of each format adds. `version-2.test.js` reads it. */
exports.version2 = {
  async fill(permission) {
    const [acme, globex] = [permission.tenant('acme'), permission.tenant('globex')]
    await permission.assign.permission('root', '*')
    await permission.roles.define('reader', { permissions: ['posts:read'] })
    await permission.groups.create('staff', ['chat'])
    await acme.as('root').roles.define('qa', { permissions: ['bugs:file'], inherits: ['reader'] })
    await acme.roles.define('chef', { permissions: ['menus:*'], inherits: ['qa'] })
    await globex.roles.define('qa', { permissions: ['labs:enter'] })
    await acme.as('root').assign.role('ann', 'chef', { expiresAt: '2999-01-01T00:00:00.123Z' })
    await acme.assign.denial('ann', '*:delete')
    await globex.assign.role('ann', 'qa', { expiresAt: '2001-01-01T00:00:00Z' })
    await globex.assign.role('bob', 'qa')
    await globex.assign.group('bob', 'staff')
    // A shared role may take a name that tenants already use.
    await permission.roles.define('qa', { permissions: ['specs:read'] })
    await permission.assign.role('cy', 'qa')
  },
  lastWrite: (writes) => writes.tenant('acme').roles.rename('chef', 'chef 😀'),
  policy: definePolicy(
    ({ allow, deny, may }) => {
      const share = { userId: 2n ** 60n, until: { gt: new Date('2030-01-01') } }
      allow('read', 'folder', { where: { shares: { some: share } } })
      allow('read', 'folder', { where: { parent: may('read', 'folder') } })
      allow('read', 'file', { where: { secret: false }, fields: ['name'] })
      allow('delete', 'folder', {
        where: { AND: [may('read', 'folder'), { files: { none: { secret: true } } }] },
      })
      deny('delete', 'folder', {
        where: { NOT: { files: { every: { saved: true } } } },
        because: 'Not all is saved',
      })
    },
    { absent: 'unloaded', maxDepth: 2, relations: { folder: { files: 'file' } } },
  ),
}
