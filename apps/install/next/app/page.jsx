// A server component can import the package only because its entry says 'use client'.
import {HiddenSelect} from '@detent/react'
import {messages} from '@detent/react/locales/de'
import {Picker} from './picker'

export default function Page() {
  return (
    <form aria-label={messages.search}>
      <Picker field={HiddenSelect} />
    </form>
  )
}
