import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {buildForScriptTags} from '../../../../scripts/packages/script-tags.ts'

/** Builds the very files that a site would copy. */
export default async function build({provide}) {
  const folder = mkdtempSync(join(tmpdir(), 'detent-sites-'))
  await buildForScriptTags(join(import.meta.dirname, '../../../..'), folder)
  provide('detentFiles', folder)
  return () => rmSync(folder, {recursive: true})
}
