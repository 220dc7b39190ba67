// pnpm bench [--only roles,records,jwt,hpp,http,scale,tenants,guarded,guarded-peers,writes] [--data NAME.roles.txt]... [--quick]
import { cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import { generate, readRolesFile } from './data.mjs'

const SUITES = [
  'roles',
  'records',
  'jwt',
  'hpp',
  'http',
  'scale',
  'tenants',
  'guarded',
  'guarded-peers',
  'writes',
]

const { values } = parseArgs({
  options: {
    only: { type: 'string', default: SUITES.join() },
    data: { type: 'string', multiple: true },
    // Small and brief, for the agreement checks. Its times mean nothing.
    quick: { type: 'boolean', default: false },
  },
})
const wanted = values.only.split(',')
const unknown = wanted.find((name) => !SUITES.includes(name))
if (unknown) throw new Error(`There is no suite "${unknown}". They are ${SUITES.join(', ')}`)

const small = () => generate('generated, small', { users: 400, permissions: 700, roles: 70, roleSize: 40 })
const large = () =>
  generate('generated, large', { users: 3500, permissions: 10_000, roles: 400, roleSize: 60 })
const datasets = values.data?.map(readRolesFile) ?? (values.quick ? [small()] : [small(), large()])

console.log(
  `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`,
)
for (const name of wanted) {
  const { run } = await import(`./suites/${name}.mjs`)
  await run({ datasets, quick: values.quick })
}
