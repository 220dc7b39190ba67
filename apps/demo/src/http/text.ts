import { XError } from '@x/core'
import { z } from 'zod'

/** Text that every database stores as it is. */
export const text = (max: number) =>
  z
    .string()
    .min(1)
    .max(max)
    .refine((value) => !/[\0\p{Surrogate}]/u.test(value), 'Must be valid Unicode without a NUL character')

export function parse<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  throw new XError(z.prettifyError(result.error), { code: 'INVALID_REQUEST', status: 400 })
}
