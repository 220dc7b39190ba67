import { z } from 'zod'

/** Text that every database stores as it is. */
export const text = (max: number) =>
  z
    .string()
    .min(1)
    .max(max)
    .refine((value) => !/[\0\p{Surrogate}]/u.test(value), 'Must be valid Unicode without a NUL character')
