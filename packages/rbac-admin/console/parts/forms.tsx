import type { ComponentProps } from 'preact'
import { useId, useState } from 'preact/hooks'
import type { Page } from '../../src/api/answers'
import type { Query } from '../api'
import { useLoad } from '../loading'
import { hashFor, useScope } from '../scope'

type FieldProps = { label: string } & Partial<
  Pick<HTMLInputElement, 'name' | 'type' | 'placeholder' | 'required' | 'accept'>
> & {
    defaultValue?: string
    list?: string
    autocomplete?: string
    onText?: (text: string, input: HTMLInputElement) => void
  }

export function Field({ label, onText, ...given }: FieldProps) {
  const props = { autocomplete: 'off', ...given } as ComponentProps<'input'>
  return (
    <label>
      {label}
      <input {...props} onInput={({ currentTarget }) => onText?.(currentTarget.value, currentTarget)} />
    </label>
  )
}

interface ChoiceProps {
  label: string
  name?: string
  /** Value and words. */
  options: Record<string, string>
  onChoice?: (value: string) => void
}

export function Choice({ label, name, options, onChoice }: ChoiceProps) {
  return (
    <label>
      {label}
      <select
        name={name}
        aria-label={label}
        onChange={({ currentTarget }) => onChoice?.(currentTarget.value)}
      >
        {Object.entries(options).map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </select>
    </label>
  )
}

/** Suggests the names that exist. */
export function NameField({ kind, ...props }: FieldProps & { kind: string }) {
  const [id, { call }] = [useId(), useScope()]
  const [search, setSearch] = useState('')
  const { data } = useLoad(() => call<Page<string>>('names', { kind, search }), [kind, search], 200)
  return (
    <>
      <Field required {...props} list={id} onText={setSearch} />
      <datalist id={id}>
        {data?.items.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  )
}

/** Puts the user that is typed into the address of a view. */
export function UserForm({
  view,
  placeholder,
  action,
}: {
  view: string
  placeholder: string
  action: string
}) {
  const { tenant, query } = useScope()
  return (
    <form class="row" onSubmit={submitted(({ user }) => (location.hash = hashFor(view, { tenant, user })))}>
      <Field label="User" name="user" placeholder={placeholder} defaultValue={query.user} />
      <button>{action}</button>
    </form>
  )
}

/** A submit handler that gets the form's fields, with `undefined` for an empty one. */
export function submitted(handle: (fields: Query) => unknown) {
  return (event: Event) => {
    event.preventDefault()
    const entries = [...new FormData(event.currentTarget as HTMLFormElement)]
    handle(Object.fromEntries(entries.map(([name, value]) => [name, (value as string) || undefined])))
  }
}
