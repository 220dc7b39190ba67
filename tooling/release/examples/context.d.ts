// What the examples in the manual take for granted. An example's own imports and names come first.
import type { Ability, Policy } from '@x/can'
import type { GuardedModel } from '@x/can-mongoose'
import type { GuardedClient } from '@x/can-prisma'
import type { PrismaSchema } from '@x/can/prisma'
import type { Guard } from '@x/core'
import type { Permission, PermissionAdapter, Snapshot } from '@x/rbac-core'
import type * as Express from 'express'
import type { Connection, Model } from 'mongoose'
import type { Post as PostRow, PrismaClient } from '../generated/sqlite/client'

type Handler = (req: object, res: Express.Response) => void

declare global {
  interface User {
    id: string
    verified: boolean
  }
  interface Subjects {
    post: { actions: 'read' | 'update'; record: PostRow }
  }

  const app: Express.Express, router: Express.Router, express: typeof import('express')
  const prisma: PrismaClient, Post: Model<PostRow>, post: PostRow, user: User
  const mongoose: typeof import('mongoose'), Organisation: Model<{ name: string }>, snapshot: Snapshot
  const db: GuardedClient<PrismaClient>, schema: PrismaSchema
  const permission: Permission, adapter: PermissionAdapter, signedIn: Guard
  const policy: Policy<Subjects, User | null>, ability: Ability<Subjects>
  const secret: string, url: string, userId: string, tenant: string, decemberKey: string, januaryKey: string
  const createPost: Handler, updatePost: Handler, deletePost: Handler, listPosts: Handler
  const connection: Connection, sessionOrKey: Guard
  const search: Handler, showUser: Handler, showDashboard: Handler

  const createPermission: typeof import('@x/rbac-core').createPermission
  const prismaAdapter: typeof import('@x/rbac-prisma').prismaAdapter
  const jwtAuth: typeof import('@x/router-kit').jwtAuth
  const definePolicy: typeof import('@x/can').definePolicy
  const setDocMw: typeof import('@x/setdoc').setDocMw
  const z: typeof import('zod').z

  function findUser(id: string | undefined): Promise<User | null>
  function planOf(req: Express.Request): Promise<string>
  function postsOf(req: object): Promise<GuardedModel<{ org: string; authorId: string; title: string }>>
  function hashOf(key: string): string
  function test(name: string, run: () => Promise<void>): void
  function createEmptyDatabase(): Promise<string>
  function connect(url: string): object
  function myAdapter(connection: object): PermissionAdapter
}
