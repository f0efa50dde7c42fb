import {inHappyDom} from './support/projects.ts'
import {longInHappyDom} from './support/test-files.ts'

export default inHappyDom('conformance-long', {include: longInHappyDom})
