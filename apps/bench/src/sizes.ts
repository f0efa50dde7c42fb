import {gzippedSize, importing, kilobytes} from '../../../scripts/gzipped-size.ts'
import {markdownTable} from './report.ts'

const tanStack = importing('useVirtualizer', '@tanstack/react-virtual')

/** What each library needs for one job: a combobox in React that filters, draws only the rows in view, and floats. */
const sources: Record<string, string> = {
  'Downshift, Floating UI and TanStack Virtual':
    importing('useCombobox', 'downshift') +
    importing('useFloating, autoUpdate, flip, offset, shift, size', '@floating-ui/react-dom') +
    tanStack,
  'Zag and TanStack Virtual':
    importing('machine, connect, collection', '@zag-js/combobox') +
    importing('useMachine, normalizeProps', '@zag-js/react') +
    tanStack,
  'Detent, with `matchText`, `windowed` and `anchored`': importing('useCombobox, matchText, windowed, anchored'),
  'Detent, with a `filter` function, `windowed` and `anchored`': importing('useCombobox, windowed, anchored'),
  'Base UI and TanStack Virtual': importing('Combobox', '@base-ui/react/combobox') + tanStack,
  'React Aria Components': importing(
    'ComboBox, Input, Label, ListBox, ListBoxItem, ListLayout, Popover, Virtualizer',
    'react-aria-components',
  ),
}

/** A Markdown table of what each library ships for the same combobox, the smallest first. */
export async function sizesTable(): Promise<string> {
  const sizes = await Promise.all(
    Object.entries(sources).map(async ([name, source]) => ({
      name,
      bytes: await gzippedSize(source, {resolveDir: import.meta.dirname}),
    })),
  )
  const lines = sizes.toSorted((a, b) => a.bytes - b.bytes).map(({name, bytes}) => [name, kilobytes(bytes)])
  return markdownTable(['A filtered, windowed, floating combobox', 'Gzipped'], lines)
}
