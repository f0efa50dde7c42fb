import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join, relative} from 'node:path'
import ts from 'typescript'
import {describe, expect, test} from 'vitest'

/** In each package, a room may import from the rooms before it. */
const roomsInOrder = {
  core: ['text', 'list', 'engine', 'widget', 'tag-group', 'picker', 'features'],
  dom: ['page', 'widget', 'tag-group', 'picker', 'features', 'reactive'],
}
const entries = {core: ['index.ts', 'machines.ts'], dom: ['features.ts', 'index.ts']}

/** Each file of a package, with the files of that package that it imports. */
function importsIn(name) {
  const source = join(import.meta.dirname, '../..', name, 'src')
  const files = readdirSync(source, {recursive: true}).filter((file) => file.endsWith('.ts'))
  const posix = (path) => path.replaceAll('\\', '/')
  function importsOf(file) {
    const {statements} = ts.createSourceFile(file, readFileSync(join(source, file), 'utf8'), ts.ScriptTarget.Latest)
    return statements.flatMap(({moduleSpecifier, importClause, isTypeOnly}) => {
      if (!moduleSpecifier) return []
      const path = join(source, dirname(file), moduleSpecifier.text)
      const target = posix(relative(source, existsSync(`${path}.ts`) ? `${path}.ts` : join(path, 'index.ts')))
      const isOwn = moduleSpecifier.text.startsWith('.')
      return {to: isOwn ? target : moduleSpecifier.text, isOwn, isValue: !(isTypeOnly || importClause?.isTypeOnly)}
    })
  }
  return new Map(files.map((file) => [posix(file), importsOf(file)]))
}

function circlesIn(graph) {
  const circles = []
  const done = new Set()
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '))
    if (path.includes(file) || done.has(file)) return
    for (const {to, isOwn, isValue} of graph.get(file)) if (isOwn && isValue) visit(to, [...path, file])
    done.add(file)
  }
  for (const file of graph.keys()) visit(file, [])
  return circles
}

describe.each(Object.keys(roomsInOrder))('In %s', (name) => {
  const graph = importsIn(name)
  const rooms = roomsInOrder[name]
  const rankOf = (file) => (entries[name].includes(file) ? rooms.length : rooms.indexOf(file.split('/')[0]))
  const featureOf = (file) => file.match(/^features\/([^/]+)\//)?.[1]
  const edges = [...graph].flatMap(([from, imports]) => imports.map((each) => ({from, ...each})))
  const own = edges.filter(({isOwn}) => isOwn)
  const named = (some) => some.map(({from, to}) => `${from} → ${to}`)

  test('every file is an entry, or lies in a room, and a feature has a folder', () => {
    const isLoose = (file) => rankOf(file) < 0 || (file.startsWith('features/') && !featureOf(file))
    expect([...graph.keys()].filter(isLoose)).toEqual([])
    expect(own.length).toBeGreaterThan(graph.size)
  })

  test('no room imports from a later one, not even a type', () => {
    expect(named(own.filter(({from, to}) => rankOf(to) > rankOf(from)))).toEqual([])
  })

  test('no feature imports from another', () => {
    const crosses = ({from, to}) => featureOf(from) && featureOf(to) && featureOf(from) !== featureOf(to)
    expect(named(own.filter(crosses))).toEqual([])
  })

  test('no values are imported in a circle', () => {
    expect(circlesIn(graph)).toEqual([])
  })

  test('the first room imports nothing from outside itself', () => {
    expect(named(edges.filter(({from, isOwn}) => rankOf(from) === 0 && !isOwn))).toEqual([])
  })
})

test('a circle would be found', () => {
  const edge = (to, isValue = true) => [{to, isOwn: true, isValue}]
  expect(circlesIn(new Map(Object.entries({a: edge('b'), b: edge('a')})))).toEqual(['a → b → a'])
  expect(circlesIn(new Map(Object.entries({a: edge('b'), b: edge('a', false)})))).toEqual([])
})
