import {createApp, h, shallowRef} from 'vue'
import Widget from './vue/widget.vue'

export function mountInVue(container, kind, firstOptions, markup) {
  let view
  const options = shallowRef(firstOptions)
  const onView = (made) => {
    view = made
  }
  const app = createApp(() => h(Widget, {kind, options: options.value, markup, onView}))
  const errors = []
  app.config.errorHandler = (error) => errors.push(error)
  app.mount(container)
  if (errors.length) throw errors[0]
  errors.push = console.error
  return {
    api: () => view,
    state: () => view.store.getState(),
    render(next) {
      options.value = next
    },
    unmount: () => app.unmount(),
  }
}
