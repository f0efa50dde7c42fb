import {mkdirSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {apiReportOf, reportFileOf} from './api-report.ts'
import {packageFolders} from './manifests.ts'
import {root} from './run.ts'

mkdirSync(join(root, 'api'), {recursive: true})
for (const folder of packageFolders(root)) writeFileSync(reportFileOf(folder), apiReportOf(folder))
