import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {generatedPages} from './generated.ts'
import {root} from './workspace.ts'

for (const [path, make] of Object.entries(generatedPages)) writeFileSync(join(root, path), make())
