import type { Model, PipelineStage } from 'mongoose'

export type Row = Record<string, unknown>
export type LegacyModel = Model<Row>

/** `$in`, marked as trusted so that `sanitizeFilter` leaves it alone. */
export const among = (model: LegacyModel, values: readonly unknown[]) => model.base.trusted({ $in: values })

/** In the order in which they were stored, and from the primary. */
export function findRows<Found>(model: LegacyModel, filter: Row): Promise<Found[]> {
  return model.find(filter).read('primary').lean<Found[]>().exec()
}

export async function userIdsIn(...models: LegacyModel[]): Promise<string[]> {
  const pipeline: PipelineStage[] = [{ $group: { _id: '$userId' } }, { $match: { _id: { $ne: null } } }]
  const lists = await Promise.all(
    models.map((model) => model.aggregate<{ _id: unknown }>(pipeline).read('primary').exec()),
  )
  return lists.flat().map(({ _id }) => String(_id))
}

/** Adds the row unless it is there. Of two at once, a unique index refuses one, which has then nothing left to do. */
export async function ensureRow(model: LegacyModel, row: Row, more: Row = {}): Promise<void> {
  await model
    .updateOne(row, { $setOnInsert: { ...row, ...more } }, { upsert: true })
    .catch((error: { code?: number }) => {
      if (error.code !== 11_000) throw error
    })
}
