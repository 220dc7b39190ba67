import { typeErrors } from '@x/test-kit'

test('a misspelt name does not compile, and guards leave route types alone', () => {
  const code = `
    import express from 'express'
    import { createPermission, memoryAdapter } from '@x/rbac-core'

    const adapter = memoryAdapter()
    const permission = createPermission<'posts:read' | 'posts:comments:edit', 'editor'>({
      adapter,
      getTenant: (req) => req.params.org,
    })
    express().get('/:id', permission.can('posts:read'), (req, res) => res.json(req.params.id satisfies string))
    permission.roles.define('editor', { permissions: ['*', 'posts:*', 'posts:comments:*', 'rbac:assign'] })
    permission.export().then(permission.import)
    createPermission({ adapter }).assign.permission(1n, String(Math.random()))

    // @ts-expect-error
    permission.can('posts:raed')
    // @ts-expect-error
    permission.can('posts:*')
    // @ts-expect-error
    permission.check.canAll(1, ['posts:read', 'post:read'])
    // @ts-expect-error
    permission.as(1).assign.denial(2, 'post:*')
    // @ts-expect-error
    permission.hasRole('edtior')
    // @ts-expect-error
    permission.for(1).then((access) => access.can('read'))
    // @ts-expect-error
    permission.assign.role({ id: 1 }, 'editor')
  `
  expect(typeErrors(__dirname, code)).toEqual([])
})
