import {inChromium} from './support/projects.ts'
import {longInChromium, onlyInChromium, withScrollbars} from './support/test-files.ts'

export default await inChromium('conformance-chromium', [
  {include: [onlyInChromium], exclude: [...withScrollbars, ...longInChromium]},
  {name: 'conformance-chromium (scrollbars)', include: withScrollbars, showsScrollbars: true},
])
