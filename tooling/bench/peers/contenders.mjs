// To be imported after `installPeers`.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { guardPrisma } from '@x/can-prisma'
import { policy } from '../tracker.mjs'

const require = createRequire(import.meta.url)
const { AbilityBuilder } = require('@casl/ability')
const { createPrismaAbility } = require('@casl/prisma')
const { PrismaPg } = require('@prisma/adapter-pg')
const { Prisma, PrismaClient } = require('@prisma/client')
const { getDMMF } = require('@prisma/internals')
const { enhance } = require('@zenstackhq/runtime')
const pg = require('pg')
const { schema } = require('./generated/can')

// A client without a native engine describes no foreign keys, and the extension reads them as it loads.
const datamodel = readFileSync(new URL('generated/schema.prisma', import.meta.url), 'utf8')
Prisma.dmmf.datamodel = (await getDMMF({ datamodel })).datamodel
const { useCaslAbilities } = require('prisma-extension-casl')

const versioned = (name) => `${name} ${require(`${name}/package.json`).version}`
export const PRISMA = `Prisma ${Prisma.prismaVersion.client}`

function caslRules(userId) {
  const builder = new AbilityBuilder(createPrismaAbility)
  const project = { shares: { some: { userId } } }
  const task = { project: { is: project } }
  // The extension lets a task point only at a project that may be updated.
  builder.can(['read', 'update'], 'Project', project)
  builder.can(['read', 'update', 'create'], 'Task', task)
  builder.cannot('update', 'Task', { stage: 'done' })
  builder.can('read', 'Comment', { task: { is: task }, hidden: false })
  return builder
}

/** The rules written into each query. It checks no result. */
function byHand(prisma, userId) {
  const project = { shares: { some: { userId } } }
  return {
    task: {
      findMany: ({ where, include, ...page }) =>
        prisma.task.findMany({
          ...page,
          where: { ...where, project },
          include: include.comments ? { comments: { where: { hidden: false } } } : include,
        }),
      async create({ data }) {
        await prisma.project.findFirstOrThrow({
          where: { id: data.projectId, ...project },
          select: { id: true },
        })
        return prisma.task.create({ data })
      },
      update: ({ where, data }) =>
        prisma.task.update({ where: { ...where, project, stage: { not: 'done' } }, data }),
    },
  }
}

/** Each does what an application does once, and gives what it does for each request. */
const SET_UPS = {
  '@x/can-prisma'(prisma) {
    const guarded = guardPrisma(prisma, schema)
    return (userId) => guarded.for(policy.for(userId))
  },
  [versioned('prisma-extension-casl')](prisma) {
    // Extending once is its cheapest use. Calls here never overlap, so a variable serves as the request's context.
    let viewer
    const extended = prisma.$extends(useCaslAbilities(() => caslRules(viewer)))
    return (userId) => {
      viewer = userId
      return extended
    }
  },
  [versioned('zenstack')]: (prisma) => (id) => enhance(prisma, { user: { id } }, { kinds: ['policy'] }),
  'By hand': (prisma) => (userId) => byHand(prisma, userId),
}

/** Ours is first. Each has a Prisma client of its own, since the extension alters the one that it is given. */
export function contendersOn(connectionString) {
  return Object.entries(SET_UPS).map(([name, setUp]) => {
    let sent = 0
    class Client extends pg.Client {
      query(...args) {
        sent++
        return super.query(...args)
      }
    }
    const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString, Client }) })
    return { name, prisma, clientFor: setUp(prisma), statements: () => sent }
  })
}
