export interface Example {
  /** The name of its folder, and the end of its address. */
  slug: string
  /** The page of `docs/` that explains it. */
  manualPage: string
  title: string
  /** Text between backticks is code. */
  summary: string
  /** What to try. Text between backticks is a key. */
  hint: string
  /** The file whose source is shown first, where that is not the example's entry. */
  mainFile?: string
  /** Whether it needs the whole width of the workbench. */
  isWide?: boolean
}

export interface Section {
  title: string
  examples: Example[]
}

export const sections: Section[] = [
  {
    title: 'The four widgets',
    examples: [
      {
        slug: 'select',
        manualPage: 'select-and-combobox',
        title: 'Select',
        summary: 'A button that opens a list, with the keys and the typeahead of a native select.',
        hint: 'Open it with `↓`, then type “new z”.',
      },
      {
        slug: 'combobox',
        manualPage: 'select-and-combobox',
        title: 'Combobox',
        summary:
          'A text input with suggestions. `matchText()` is blind to case and accents, and `rank` puts the best first.',
        hint: 'Type “land”, move with `↓`, pick with `Enter`.',
      },
      {
        slug: 'listbox',
        manualPage: 'listbox',
        title: 'Listbox',
        summary: 'A list that is always open, here with `multiple`.',
        hint: '`Space` picks, `Shift` `↓` extends, `Ctrl` `A` takes all.',
      },
      {
        slug: 'tag-group',
        manualPage: 'multiple',
        title: 'Tag group',
        summary: 'Removable tags with one tab stop. Focus moves to a neighbour when a tag goes.',
        hint: 'Move with `←` `→`, remove with `Delete`.',
      },
    ],
  },
  {
    title: 'One option each',
    examples: [
      {
        slug: 'multiple',
        manualPage: 'multiple',
        title: 'Many values',
        summary: '`multiple` keeps the popup open and shows the choices as tags. `maxSelected` caps them.',
        hint: '`←` enters the tags, `Backspace` removes the last.',
      },
      {
        slug: 'search',
        manualPage: 'search-in-popup',
        title: 'Search in the popup',
        summary: 'A select with a `filter` has a search field. Focus goes in on opening and comes back on closing.',
        hint: 'This one forgives a typo: try “protugal”.',
      },
      {
        slug: 'groups',
        manualPage: 'groups',
        title: 'Groups',
        summary: '`groupBy()` adds headers, counts and separators. A group with no match vanishes.',
        hint: 'Type “guinea” to find it on two continents.',
      },
      {
        slug: 'drafts',
        manualPage: 'drafts',
        title: 'Drafts',
        summary: 'With `confirm`, choices are a draft. Callbacks and forms see only what was confirmed.',
        hint: '`Ctrl` `Enter` confirms, `Esc` discards.',
      },
      {
        slug: 'creatable',
        manualPage: 'creatable',
        title: 'New items',
        summary: '`creatable()` offers to make what the list lacks. If that fails, the text stays.',
        hint: 'Add “Klingon”. A name with a digit is refused.',
      },
      {
        slug: 'completion',
        manualPage: 'inline-completion',
        title: 'Inline completion',
        summary: "`autocomplete: 'both'` writes the rest of the first match after the caret.",
        hint: 'Type “swi” and press `Enter`.',
      },
      {
        slug: 'floating',
        manualPage: 'floating',
        title: 'Floating',
        summary: '`floating()` lifts the popup out of `overflow: hidden` and dialogs, and fits it to the viewport.',
        hint: 'In the dialog, `Esc` closes the list first.',
      },
    ],
  },
  {
    title: 'Long lists',
    examples: [
      {
        slug: 'cities',
        manualPage: 'windowing',
        title: '135,233 cities',
        summary: 'With `windowed()`, only the rows in view exist. The whole list is searched in the page.',
        hint: 'Type “sao paulo”, or jump with `Ctrl` `End`.',
      },
      {
        slug: 'remote',
        manualPage: 'remote',
        title: 'Remote search',
        summary:
          '`remote()` debounces, aborts, pages and caches, in a chart of its own. On a static host, the page stands in for the server.',
        hint: 'Type “san”, then scroll for more pages.',
      },
    ],
  },
  {
    title: 'Other shapes',
    examples: [
      {
        slug: 'tree',
        manualPage: 'tree',
        title: 'Tree',
        summary:
          'With `tree()`, items hold items. A region stands for its countries. The regions are those of the United Nations’ M49.',
        hint: 'Open a region with `→`, take it with `Enter`, or type “port”.',
      },
      {
        slug: 'grid',
        manualPage: 'grid',
        title: 'Emoji grid',
        summary:
          'With `grid()`, rows stand in columns. The emoji and their names are Unicode’s, by way of `unicode-emoji-json`.',
        hint: 'Type “heart”, enter the grid with `↓`, and move with all four arrows.',
      },
      {
        slug: 'mentions',
        manualPage: 'mentions',
        title: 'Mentions',
        summary: 'With `mentions()`, a trigger in a `textarea` opens suggestions at the caret. Here `#` asks a server.',
        hint: 'Write “Off to #reyk”, pick with `Enter`, and undo that with `Ctrl` `Z`.',
      },
    ],
  },
  {
    title: 'Put together',
    examples: [
      {
        slug: 'form',
        manualPage: 'forms',
        title: 'A form',
        summary:
          'With `formField()`, what is shown is what is sent. Save makes it the default, and Reset returns to that.',
        hint: 'Type a job of your own. Then type “Klingon” as a language, press `Enter`, and Save while the slow server is still at work.',
        isWide: true,
      },
      {
        slug: 'filter-menu',
        manualPage: 'groups',
        title: 'Table filter menu',
        summary: 'Many values, search, collapsible groups, select-all and a draft, with no key handling of its own.',
        hint: '`→` opens a group, `Enter` ticks, `Ctrl` `Enter` applies.',
        mainFile: 'filter-menu.tsx',
      },
      {
        slug: 'compound',
        manualPage: 'state',
        title: 'Compound component',
        summary: '`<Select>`, `<Group>` and `<Option>` on one hook. Options are JSX children or an `options` prop.',
        hint: 'The first has children, the second a prop.',
      },
      {
        slug: 'enhance-select',
        manualPage: 'enhance-select',
        title: 'Enhance a native select',
        summary: 'One call to `enhanceSelect()` makes a `<select>` searchable. It stays the field of its form.',
        hint: 'Type “bogota”, and pick with `Enter`.',
      },
    ],
  },
  {
    title: 'In an application',
    examples: [
      {
        slug: 'design-system',
        manualPage: 'by-key',
        title: 'Design system',
        summary:
          'A `<Combobox>` to copy, with `value` and `onChange` by id. Here react-hook-form edits a record with it, in a Radix Dialog.',
        hint: 'Edit the shipment on a slow network, and watch its ids get their names. Then take the network down.',
        mainFile: 'combobox.tsx',
      },
      {
        slug: 'palette',
        manualPage: 'commands',
        title: 'Command palette',
        summary:
          'A listbox with an input, in a dialog. With `commands()`, rows are actions and nothing stays selected.',
        hint: 'Type “out” and move with `↓`. `Enter` runs a command, and `Tab` never does.',
      },
      {
        slug: 'site-search',
        manualPage: 'commands',
        title: 'Site search',
        summary: 'Each suggestion is a link. With `submitOnEnter`, any other text goes to the form.',
        hint: 'Type “group”. `Enter` searches for it, and `↓` `Enter` goes to a page.',
      },
      {
        slug: 'emails',
        manualPage: 'creatable',
        title: 'E-mail addresses',
        summary: 'With `separators` and no items, `creatable()` turns text into tags. `isItemLocked` keeps the first.',
        hint: 'Type “legal@example.com, support”, then mend the second.',
      },
      {
        slug: 'server-form',
        manualPage: 'server-rendered-sites',
        title: 'Server-rendered form',
        summary:
          'Native fields, each inside a `<detent-select>`. Its attributes do the rest, and the form sends what it always did.',
        hint: 'Send it empty. Then type “reyk” and `Enter`, or take the network down first.',
      },
    ],
  },
]

export const examples: Example[] = sections.flatMap((section) => section.examples)

export const exampleAt = (slug?: string): Example | undefined => examples.find((example) => example.slug === slug)
