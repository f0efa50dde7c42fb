import {createApp} from 'vue'

export function renderVue([component, props], container) {
  const app = createApp(component, props)
  app.mount(container)
  return () => app.unmount()
}
