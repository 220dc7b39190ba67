import path from 'node:path'
import { z } from 'zod'

const schema = z.object({
  PORT: z.coerce.number().int().min(0).max(65_535).default(3000),
  DATABASE_URL: z
    .string()
    .regex(
      /^((postgres(ql)?|mongodb(\+srv)?):\/\/|file:)./,
      'must start with postgresql://, mongodb:// or file:',
    )
    .optional(),
  DATA_DIR: z.string().default(path.join(__dirname, '..', '.data')),
  JWT_SECRET: z.string().min(32, 'must be at least 32 characters long').optional(),
  AUTH_ATTEMPTS_PER_MINUTE: z.coerce.number().int().min(1).default(20),
  LOG_LEVEL: z.enum(['silent', 'error', 'warn', 'info', 'debug']).default('info'),
})

export type Settings = z.infer<typeof schema>

/** An empty variable counts as unset. The error names each bad one, and never shows its value. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const result = schema.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value !== '')))
  if (result.success) return result.data
  throw new Error(result.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; '))
}
