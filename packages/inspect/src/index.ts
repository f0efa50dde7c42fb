export {type ChartDefinition, toDefinition} from './definition'
export {toMermaid} from './mermaid'
export {type StatelyOptions, stately} from './stately'
