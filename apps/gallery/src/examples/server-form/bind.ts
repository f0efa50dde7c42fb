// These two imports are all that the fields need. The rest is for the gallery, which has no server to send a form to.
import '@detent/vanilla/element'
import '@detent/vanilla/style.css'
import './trip.css'
import {standInOnStaticHost} from '../data/static-host'
import type {ExampleProps} from '../kit/props'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  const form = root.querySelector('form')
  const city = root.querySelector('detent-select')
  for (const element of root.querySelectorAll('detent-select')) element.options = {inspect}

  form?.addEventListener('submit', (event) => {
    event.preventDefault()
    const sent = [...new FormData(form)].map(([name, value]) => `${name}=${value}`)
    root.querySelector('output')?.replaceChildren(sent.join('\n'))
  })

  // Attributes are live.
  const offline = root.querySelector<HTMLInputElement>('#trip-offline')
  const setNetwork = (isDown?: boolean): void =>
    city?.setAttribute('src', `api/cities?as=options${isDown ? '&network=down' : ''}`)
  offline?.addEventListener('change', () => setNetwork(offline.checked))
  form?.addEventListener('reset', () => setNetwork())

  return {destroy: standInOnStaticHost(city)}
}
