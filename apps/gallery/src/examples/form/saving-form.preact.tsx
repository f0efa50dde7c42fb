/** @jsxImportSource preact */
import type {ComponentChildren} from 'preact'

interface Props {
  onSave(data: FormData): void
  children: ComponentChildren
}

export function SavingForm({onSave, children}: Props) {
  return (
    <form
      className="profile"
      onSubmit={(event) => {
        event.preventDefault()
        onSave(new FormData(event.currentTarget))
      }}
    >
      {children}
    </form>
  )
}
