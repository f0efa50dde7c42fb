import {inChromium, layoutInstances} from './support/projects.ts'
import {inBoth, longInChromium} from './support/test-files.ts'

const name = 'conformance-long-chromium'

export default await inChromium(name, [
  {include: [inBoth, ...longInChromium]},
  ...layoutInstances(name, ['preact', 'vanilla', 'vue', 'svelte']),
])
