import {inHappyDom} from './support/projects.ts'
import {longInHappyDom, onlyInChromium} from './support/test-files.ts'

// `vitest.long-adapters.config.ts` has the other adapters. The walks compare all five here.
export default inHappyDom('conformance', {
  exclude: [onlyInChromium, ...longInHappyDom],
  provide: {adapters: ['react', 'vue', 'svelte']},
})
