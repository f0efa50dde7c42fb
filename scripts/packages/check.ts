import {cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, dirname, join, relative} from 'node:path'
import {apiReportOf, reportFileOf} from './api-report.ts'
import {loadingChecks} from './check-loading.ts'
import {faultsInSupport} from './check-support.ts'
import {canBeRequired, codeSubpaths, packageFolders, readManifest, stemOf} from './manifests.ts'
import {pack, root, run, unpack} from './run.ts'

const read = (file: string): string => readFileSync(file, 'utf8')

function needsReact(file: string, seen = new Set<string>()): boolean {
  if (seen.has(file)) return false
  seen.add(file)
  return [...read(file).matchAll(/(?:from |import |require\()["']([^"']+)["']/g)].some(([, specifier = '']) =>
    specifier.startsWith('./') || specifier.startsWith('../')
      ? needsReact(join(dirname(file), specifier), seen)
      : specifier === 'react',
  )
}

function* faultsInBuild(folder: string): Generator<string> {
  const dist = join(folder, 'dist')
  const manifest = readManifest(folder)
  for (const subpath of codeSubpaths(manifest)) {
    const stem = stemOf(subpath)
    for (const file of canBeRequired(manifest, subpath) ? [`${stem}.js`, `${stem}.cjs`] : [`${stem}.js`]) {
      const isMarked = read(join(dist, file)).startsWith("'use client'")
      if (isMarked !== needsReact(join(dist, file))) yield `${file} ${isMarked ? 'needs no' : 'lacks'} 'use client'.`
      if (!existsSync(join(dist, `${file}.map`))) yield `${file} has no source map.`
      // attw passes a package that has no types at all.
      if (!existsSync(join(dist, file.replace(/\.(c?)js$/, '.d.$1ts')))) yield `${file} has no types.`
    }
  }
  for (const file of readdirSync(dist, {recursive: true, encoding: 'utf8'})) {
    if (/\.\w+$/.test(file) && read(join(dist, file)).includes(root)) yield `${file} holds a path of this checkout.`
  }
}

async function faultsInTarball(folder: string, tarball: string): Promise<string[]> {
  const manifest = readManifest(folder)
  const locales = Object.keys(manifest.exports).flatMap((path) => (path.endsWith('*') ? path.replace('*', 'de') : []))
  const inBoth = codeSubpaths(manifest).filter((path) => canBeRequired(manifest, path))
  const onlyImported = codeSubpaths(manifest).filter((path) => !canBeRequired(manifest, path))
  const checkTypes = (profile: string, entrypoints: string[]): unknown =>
    entrypoints.length &&
    run(root, 'attw', tarball, '--profile', profile, '--no-definitely-typed', '--entrypoints', ...entrypoints)
  const checks = await Promise.allSettled([
    run(root, 'publint', '--strict', tarball),
    checkTypes('node16', [...inBoth, ...locales]),
    checkTypes('esm-only', onlyImported),
  ])
  const files = (await run(root, 'tar', '-tzf', tarball)).split('\n')
  return [
    ...checks.flatMap((check) => (check.status === 'rejected' ? check.reason.message : [])),
    ...['LICENSE', 'README.md'].flatMap((name) => (files.includes(`package/${name}`) ? [] : `${name} is not packed.`)),
  ]
}

function* faultsInReport(folder: string): Generator<string> {
  const file = reportFileOf(folder)
  if (existsSync(file) && read(file) === apiReportOf(folder)) return
  yield `The public API differs from ${relative(root, file)}. If that is meant, run \`npm run api\` and add a changeset.`
}

function* faultsInRoot(): Generator<string> {
  const bundled = readManifest(root).exports
  for (const folder of packageFolders(root)) {
    for (const subpath of Object.keys(readManifest(folder).exports)) {
      const path = `./${basename(folder)}${subpath.slice(1)}`
      if (subpath !== './package.json' && !(path in bundled)) yield `Its \`exports\` lack ${path}.`
    }
  }
}

function report(name: string, faults: string[]): void {
  console.log([`${faults.length ? '✗' : '✓'} ${name}`, ...faults].join('\n  '))
  if (faults.length) process.exitCode = 1
}

const scratch = mkdtempSync(join(tmpdir(), 'detent-packages-'))
try {
  const tarballs = await pack(scratch)
  await run(
    root,
    'npm',
    'run',
    'pnpm',
    '--',
    'pack',
    '--config.ignore-scripts=true',
    '--out',
    join(scratch, 'root.tgz'),
  )
  for (const folder of [...packageFolders(root), root]) {
    const {name} = readManifest(folder)
    const faults = [
      ...faultsInBuild(folder),
      ...(folder === root ? faultsInRoot() : faultsInReport(folder)),
      ...(await faultsInTarball(folder, tarballs.get(name) ?? join(scratch, 'root.tgz'))),
    ]
    report(name, faults)
  }
  report('the supported browsers', [...faultsInSupport()])
  const app = join(scratch, 'app')
  cpSync(join(root, 'apps/install/loading'), app, {recursive: true})
  await unpack(app, new Map([...tarballs, ['detent', join(scratch, 'root.tgz')]]))
  for (const [name, check] of Object.entries(loadingChecks)) {
    report(
      name,
      await check(app).then(
        () => [],
        (error) => [error.message],
      ),
    )
  }
} finally {
  rmSync(scratch, {recursive: true})
}
