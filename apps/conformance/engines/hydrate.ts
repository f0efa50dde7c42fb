import {hydrate as hydratePreact} from 'preact'
import {hydrateRoot} from 'react-dom/client'
import {hydrate as hydrateSvelte} from 'svelte'
import {createSSRApp} from 'vue'
import {preactWidget} from '../support/adapter-preact'
import {reactWidget} from '../support/adapter-react'
import SvelteWidget from '../support/svelte/widget.svelte'
import VueWidget from '../support/vue/widget.vue'

const hydrators = {
  react: (container, props) => hydrateRoot(container, reactWidget(props)),
  preact: (container, props) => hydratePreact(preactWidget(props), container),
  vue: (container, props) => createSSRApp(VueWidget, props).mount(container),
  svelte: (target, props) => hydrateSvelte(SvelteWidget, {target, props, recover: false}),
}

export const hydrate = (adapter, container, props) => hydrators[adapter](container, {...props, onView() {}})
