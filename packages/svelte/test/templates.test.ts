// The template has three mistakes on purpose, which only a checker that knows the item can find.
import {spawnSync} from 'node:child_process'
import {join} from 'node:path'
import {expect, test} from 'vitest'

test('svelte-check infers the item in a template, and takes every getter on its element', {timeout: 180_000}, () => {
  const {stdout} = spawnSync('svelte-check --tsconfig tsconfig.json --output machine', {
    cwd: join(import.meta.dirname, 'templates'),
    encoding: 'utf8',
    shell: true,
  })
  expect(stdout.split('\n').filter((line) => / (ERROR|WARNING) /.test(line))).toEqual([
    expect.stringMatching(/'mayor' does not exist on type .*people: number/),
    expect.stringMatching(/'toFixed' does not exist on type 'string'/),
    expect.stringMatching(/'selectedItem' does not exist/),
  ])
})
