import type {Plugin} from 'vite'
import {forPreact} from '../workbench/for-preact.ts'

const forPreactId = /\.tsx\?preact\b/

/** `component.tsx?preact` is that example, and every component it imports, compiled for Preact. */
export function preactExamples(): Plugin {
  return {
    name: 'gallery:preact-examples',
    enforce: 'pre',
    resolveId: {
      filter: {id: /^\./},
      async handler(source, importer) {
        if (!importer || !forPreactId.test(importer)) return
        const resolved = await this.resolve(source, importer)
        return resolved?.id.endsWith('.tsx') ? `${resolved.id}?preact` : resolved
      },
    },
    transform: {filter: {id: forPreactId}, handler: (source) => ({code: forPreact(source), map: null})},
  }
}
