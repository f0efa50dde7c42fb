import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {generatedPages} from './generated.ts'
import {problemsIn, samplesIn} from './samples.ts'
import {root, workspaces} from './workspace.ts'

const exists = (path: string): boolean => existsSync(join(root, path))
const read = (path: string): string => (exists(path) ? readFileSync(join(root, path), 'utf8') : '')

function brokenLinksIn(page: string): string[] {
  const prose = read(page).replace(/^ *```[\s\S]*?^ *```$|`[^`\n]*`/gm, '')
  const targets = [...prose.matchAll(/\]\((?!\w+:|#)([^)#\s]+)/g)].map(([, target = '']) => target)
  return targets.flatMap((target) => (exists(join(dirname(page), target)) ? [] : `${page}: There is no ${target}.`))
}

const manual = readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))
const pages = ['README.md', 'CONTRIBUTING.md', ...manual, ...workspaces.map((folder) => `${folder}/README.md`)]
const samples = pages.flatMap((page) => samplesIn(page, read(page)))

const problems = [
  ...Object.entries(generatedPages).flatMap(([page, make]) =>
    read(page) === make() ? [] : `${page}: It is out of date. Run \`npm run docs\`.`,
  ),
  ...pages.flatMap(brokenLinksIn),
  ...problemsIn(samples),
]

console.log(problems.join('\n') || `${samples.length} samples compile, links hold, and generated pages are up to date.`)
process.exitCode = problems.length ? 1 : 0
