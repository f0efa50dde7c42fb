import type {FunctionComponent} from 'preact'
import type {ComponentType} from 'react'
import {createElement} from 'react'
import {createRoot} from 'react-dom/client'
import type {Component as SvelteComponent} from 'svelte'
import type {Component as VueComponent} from 'vue'
import type {ExampleProps} from '../examples/kit/props'

export const adapterNames = {
  react: 'React',
  preact: 'Preact',
  vue: 'Vue',
  svelte: 'Svelte',
  html: 'Plain HTML',
} as const
export type Adapter = keyof typeof adapterNames

/** Puts an example in an element, and returns what takes it out. */
export type Mount = (host: HTMLElement, props: ExampleProps) => () => void

type Bind = (root: HTMLElement, props: ExampleProps) => {destroy(): void}

const forReact = import.meta.glob<ComponentType<ExampleProps>>('../examples/*/component{,.react}.tsx', {
  import: 'default',
})
const forPreact = import.meta.glob<FunctionComponent<ExampleProps>>('../examples/*/component.tsx', {
  import: 'default',
  query: '?preact',
})
const forVue = import.meta.glob<VueComponent>('../examples/*/component.vue', {import: 'default'})
const forSvelte = import.meta.glob<SvelteComponent<ExampleProps>>('../examples/*/component.svelte', {import: 'default'})
const forHtml = import.meta.glob<Bind>('../examples/*/bind.ts', {import: 'default'})

/** The file that an example starts from. One that needs React's own libraries has a `component.react.tsx`. */
export function entryOf(slug: string, adapter: Adapter): string {
  const folder = `../examples/${slug}/`
  const react = `${folder}component.react.tsx` in forReact ? 'component.react.tsx' : 'component.tsx'
  return (
    folder +
    {react, preact: 'component.tsx', vue: 'component.vue', svelte: 'component.svelte', html: 'bind.ts'}[adapter]
  )
}

const entries = {react: forReact, preact: forPreact, vue: forVue, svelte: forSvelte, html: forHtml}

// `Object.keys` forgets which keys an object has.
export const adapters = Object.keys(adapterNames) as Adapter[]

export const adaptersOf = (slug: string): Adapter[] => adapters.filter((each) => entryOf(slug, each) in entries[each])

function load<Module>(modules: Record<string, () => Promise<Module>>, path: string): Promise<Module> {
  return modules[path]?.() ?? Promise.reject(new Error(`There is no ${path}.`))
}

export const loaders: Record<Adapter, (slug: string) => Promise<Mount>> = {
  async react(slug) {
    const component = await load(forReact, entryOf(slug, 'react'))
    return (host, props) => {
      const root = createRoot(host)
      root.render(createElement(component, props))
      // React refuses to unmount one root while it commits another.
      return () => queueMicrotask(() => root.unmount())
    }
  },
  async preact(slug) {
    const [component, {h, render}] = await Promise.all([load(forPreact, entryOf(slug, 'preact')), import('preact')])
    return (host, props) => {
      render(h(component, props), host)
      return () => render(null, host)
    }
  },
  async vue(slug) {
    const [component, {createApp}] = await Promise.all([load(forVue, entryOf(slug, 'vue')), import('vue')])
    return (host, props) => {
      const app = createApp(component, {...props})
      app.mount(host)
      return () => app.unmount()
    }
  },
  async svelte(slug) {
    const [component, {mount, unmount}] = await Promise.all([
      load(forSvelte, entryOf(slug, 'svelte')),
      import('svelte'),
    ])
    return (target, props) => {
      const app = mount(component, {target, props})
      return () => void unmount(app)
    }
  },
  async html(slug) {
    const bind = await load(forHtml, entryOf(slug, 'html'))
    const markup = document.getElementById(`markup-${slug}`)
    if (!(markup instanceof HTMLTemplateElement)) throw new Error(`The example “${slug}” has no markup.html.`)
    return (host, props) => {
      host.append(document.importNode(markup.content, true))
      const handle = bind(host, props)
      return () => handle.destroy()
    }
  },
}
