import {inChromium} from './support/projects.ts'
import {inBoth, longInChromium} from './support/test-files.ts'

export default await inChromium('conformance-long-chromium', [{include: [inBoth, ...longInChromium]}])
