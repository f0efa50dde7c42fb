import {apiPage} from './api.ts'
import {chartsPage} from './charts.ts'

/** The pages that are made from the sources. */
export const generatedPages: Record<string, () => string> = {'docs/api.md': apiPage, 'docs/charts.md': chartsPage}
