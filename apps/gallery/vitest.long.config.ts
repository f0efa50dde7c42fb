import quick, {long} from './vitest.config.ts'

export default {...quick, test: {...quick.test, name: 'gallery-long', include: long, exclude: []}}
