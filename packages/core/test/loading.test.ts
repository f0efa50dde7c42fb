import {expect, test} from 'vitest'

// XState checks a chart as it is built, on import. Elsewhere that stops a file before it has a test to fail.
test('the charts are built on import', async () => {
  await expect(import('@detent/core')).resolves.toHaveProperty('selectMachine.id', 'select')
})
