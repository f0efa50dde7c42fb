import {inHappyDom} from './support/projects.ts'
import {longInHappyDom, onlyInChromium} from './support/test-files.ts'

// One adapter with hooks and one with signals. `vitest.long-adapters.config.ts` has the others, and the walks here
// compare all five.
export default inHappyDom('conformance', {
  exclude: [onlyInChromium, ...longInHappyDom],
  provide: {adapters: ['react', 'vue']},
})
