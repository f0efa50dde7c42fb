import {inHappyDom} from './support/projects.ts'
import {longInHappyDom, onlyInChromium} from './support/test-files.ts'

export default inHappyDom('conformance-other-adapters', {
  exclude: [onlyInChromium, ...longInHappyDom, 'test/{invariants.node,reactive}.test.ts'],
  provide: {adapters: ['preact', 'svelte', 'vanilla']},
})
