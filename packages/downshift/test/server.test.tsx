// @vitest-environment node
import {renderToString} from 'react-dom/server'
import {expect, test} from 'vitest'
import {detent, downshift, errors, everyWidget} from './widgets'

const withSortedAttributes = (html: string) =>
  html.replace(
    /<(\w+)((?: [\w-]+="[^"]*")+)/g,
    (_, tag, all) =>
      `<${tag}${all
        .match(/ [\w-]+="[^"]*"/g)
        .sort()
        .join('')}`,
  )

test('a server renders the markup that Downshift renders, and logs nothing', () => {
  const html = renderToString(everyWidget(detent))
  expect(errors()).toEqual([])
  expect(html).toContain('value="Cherry"')
  expect(withSortedAttributes(html)).toBe(withSortedAttributes(renderToString(everyWidget(downshift))))
})
