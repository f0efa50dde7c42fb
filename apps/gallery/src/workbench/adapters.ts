import type {FunctionComponent} from 'preact'
import type {ComponentType} from 'react'
import {createElement} from 'react'
import {createRoot} from 'react-dom/client'
import type {ExampleProps} from '../examples/kit/props'

export const adapterNames = {react: 'React', preact: 'Preact', html: 'Plain HTML'} as const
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
const forHtml = import.meta.glob<Bind>('../examples/*/bind.ts', {import: 'default'})

/** An example that needs React's own libraries has a `component.react.tsx`. */
export function componentPath(slug: string): string {
  const reactOnly = `../examples/${slug}/component.react.tsx`
  return reactOnly in forReact ? reactOnly : `../examples/${slug}/component.tsx`
}

const bindPath = (slug: string): string => `../examples/${slug}/bind.ts`

export const adaptersOf = (slug: string): Adapter[] => [
  ...(componentPath(slug) in forReact ? (['react'] as const) : []),
  ...(componentPath(slug) in forPreact ? (['preact'] as const) : []),
  ...(bindPath(slug) in forHtml ? (['html'] as const) : []),
]

function load<Module>(modules: Record<string, () => Promise<Module>>, path: string): Promise<Module> {
  return modules[path]?.() ?? Promise.reject(new Error(`There is no ${path}.`))
}

export const loaders: Record<Adapter, (slug: string) => Promise<Mount>> = {
  async react(slug) {
    const component = await load(forReact, componentPath(slug))
    return (host, props) => {
      const root = createRoot(host)
      root.render(createElement(component, props))
      // React refuses to unmount one root while it commits another.
      return () => queueMicrotask(() => root.unmount())
    }
  },
  async preact(slug) {
    const [component, {h, render}] = await Promise.all([load(forPreact, componentPath(slug)), import('preact')])
    return (host, props) => {
      render(h(component, props), host)
      return () => render(null, host)
    }
  },
  async html(slug) {
    const bind = await load(forHtml, bindPath(slug))
    const markup = document.getElementById(`markup-${slug}`)
    if (!(markup instanceof HTMLTemplateElement)) throw new Error(`The example “${slug}” has no markup.html.`)
    return (host, props) => {
      host.append(document.importNode(markup.content, true))
      const handle = bind(host, props)
      return () => handle.destroy()
    }
  },
}
