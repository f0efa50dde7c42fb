import '../../../../packages/vanilla/src/style.css'

export {enhanceSelect as enhance} from '@detent/vanilla'
