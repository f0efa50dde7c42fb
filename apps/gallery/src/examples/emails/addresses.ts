export const lockedAddress = 'billing@example.com'
export const firstAddresses = [lockedAddress, 'sales@example.com']

/** The browser's own rule for `type="email"` decides. What this throws is the picker's `error`. */
export function toAddress(text: string): string {
  const probe = Object.assign(document.createElement('input'), {type: 'email', value: text})
  if (!probe.validity.valid) throw new Error(`“${text}” is not an e-mail address.`)
  return text
}

/** Stands in for a server, and says what it was sent. */
export const send = (form: HTMLFormElement): string =>
  `Sent to ${new FormData(form).getAll('to').join(', ')}.`
