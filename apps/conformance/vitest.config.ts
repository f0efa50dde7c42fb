import {inHappyDom} from './support/projects.ts'
import {longInHappyDom, onlyInChromium} from './support/test-files.ts'

export default inHappyDom('conformance', {exclude: [onlyInChromium, ...longInHappyDom]})
