/** Something for each subject and action. Maps, so that a name such as `constructor` is as unknown as any. */
export type ActionTable<Entry> = Map<string, Map<string, Entry>>

export function setEntry<Entry>(
  table: ActionTable<Entry>,
  subject: string,
  action: string,
  entry: Entry,
): Entry {
  table.set(subject, (table.get(subject) ?? new Map<string, Entry>()).set(action, entry))
  return entry
}
