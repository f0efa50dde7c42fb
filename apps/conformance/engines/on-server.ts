import {renderToString as renderPreact} from 'preact-render-to-string'
import {renderToString as renderReact} from 'react-dom/server'
import {render as renderSvelte} from 'svelte/server'
import {createSSRApp} from 'vue'
import {renderToString as renderVue} from 'vue/server-renderer'
import {preactWidget} from '../support/adapter-preact'
import {reactWidget} from '../support/adapter-react'
import SvelteWidget from '../support/svelte/widget.svelte'
import VueWidget from '../support/vue/widget.vue'

const renderers = {
  react: (props) => renderReact(reactWidget(props)),
  preact: (props) => renderPreact(preactWidget(props)),
  vue: (props) => renderVue(createSSRApp(VueWidget, props)),
  svelte: async (props) => (await renderSvelte(SvelteWidget, {props})).body,
}

/** A widget's HTML, from a process that has no DOM. */
export const htmlOf = (adapter, props) => renderers[adapter]({...props, onView() {}})
