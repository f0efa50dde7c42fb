import {inChromium} from './support/projects.ts'
import {inBoth, onlyInChromium, withScrollbars} from './support/test-files.ts'

export default await inChromium('conformance-chromium', [
  {include: [inBoth, onlyInChromium], exclude: withScrollbars},
  {name: 'conformance-chromium (scrollbars)', include: withScrollbars, showsScrollbars: true},
])
