import {flushSync, mount, unmount} from 'svelte'
import {SvelteMap} from 'svelte/reactivity'
import Widget from './svelte/widget.svelte'

export function mountInSvelte(container, kind, firstOptions, markup) {
  let view
  const latest = new SvelteMap([['options', firstOptions]])
  const props = {
    kind,
    markup,
    get options() {
      return latest.get('options')
    },
    onView(made) {
      view = made
    },
  }
  const app = mount(Widget, {target: container, props})
  flushSync()
  return {
    api: () => view,
    state: () => view.store.getState(),
    render: (options) => latest.set('options', options),
    unmount: () => unmount(app),
  }
}
