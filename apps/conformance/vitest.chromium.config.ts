import {inChromium, layoutInstances} from './support/projects.ts'

export default await inChromium('conformance-chromium', layoutInstances('conformance-chromium', ['react']))
