import {existsSync} from 'node:fs'
import type {Plugin} from 'vite'
import {forPreact, twinOf} from '../workbench/for-preact.ts'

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
        if (!resolved?.id.endsWith('.tsx')) return resolved
        return existsSync(twinOf(resolved.id)) ? twinOf(resolved.id) : `${resolved.id}?preact`
      },
    },
    transform: {filter: {id: forPreactId}, handler: (source) => ({code: forPreact(source), map: null})},
  }
}
