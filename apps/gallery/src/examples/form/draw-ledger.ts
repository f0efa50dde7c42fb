import {type Entry, valuesIn} from './ledger'

export function drawLedger(form: HTMLFormElement, entries: Entry[], saves: FormData[]) {
  const rows = entries.map(({name, shown, sent}) => {
    const row = document.createElement('tr')
    const heading = document.createElement('th')
    row.append(Object.assign(heading, {scope: 'row', textContent: name}))
    for (const text of [shown, sent, valuesIn(saves.at(-1), name)])
      row.insertCell().append(text)
    return row
  })
  form.querySelector('tbody')?.replaceChildren(...rows)
}
