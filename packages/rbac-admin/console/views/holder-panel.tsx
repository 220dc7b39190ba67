import type { Holder } from '../../src/api/answers'
import { NameField, submitted } from '../parts/forms'
import { Ref } from '../parts/names'
import { useScope } from '../scope'

export type Edit = (holder: Holder, action: string, value: string | undefined, success: string) => void

export function HolderPanel({ holder, edit, onClose }: { holder: Holder; edit: Edit; onClose: () => void }) {
  const { kind, name, inherits } = holder
  const { define } = useScope().rights

  function remove() {
    if (confirm(`Delete the ${kind} ${name}? Everyone who has it loses it.`))
      edit(holder, 'remove', undefined, `Deleted ${name}.`)
  }

  return (
    <section class="card stack" aria-label={`The ${kind} ${name}`}>
      <div class="row">
        <h2>
          <Ref kind={kind} name={name} />
        </h2>
        {define && (
          <button class="danger" onClick={remove}>
            Delete
          </button>
        )}
        <button onClick={onClose}>Close</button>
      </div>
      {kind === 'role' && (
        <div class="chips">
          {inherits.length === 0 ? 'It inherits nothing.' : 'It inherits'}
          {inherits.map((parent) => (
            <code key={parent}>
              {parent}{' '}
              {define && (
                <button
                  class="link"
                  aria-label={`Stop inheriting ${parent}`}
                  onClick={() => edit(holder, 'disinherit', parent, `${name} no longer inherits ${parent}.`)}
                >
                  ×
                </button>
              )}
            </code>
          ))}
        </div>
      )}
      {kind === 'role' && define && (
        <form
          class="row"
          onSubmit={submitted(({ parent }) => edit(holder, 'inherit', parent, `${name} inherits ${parent}.`))}
        >
          <NameField label="Inherit from" name="parent" kind="role" />
          <button>Add</button>
        </form>
      )}
    </section>
  )
}
