import type {ReactNode} from 'react'

interface Props {
  onSave(data: FormData): void
  children: ReactNode
}

/** After an action React resets the form, and so the fields take on their new defaults. */
export function SavingForm({onSave, children}: Props) {
  return (
    <form className="profile" action={onSave}>
      {children}
    </form>
  )
}
