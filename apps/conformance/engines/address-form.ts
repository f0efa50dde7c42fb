import {formField, matchText} from '@detent/dom'

const countries = [
  {id: 'CA', label: 'Canada'},
  {id: 'FR', label: 'France'},
  {id: 'US', label: 'United States'},
]

/** The widget that an address such as `/?adapter=react&kind=select` asks for. Server and page both read it here. */
export function widgetAt(address) {
  const query = new URL(address, 'http://localhost').searchParams
  const kind = query.get('kind') ?? 'combobox'
  const filler = Array.from({length: query.has('long') ? 400 : 0}, (_, id) => ({id, label: `Island ${id}`}))
  const token = query.has('textIsFilled') ? 'off' : 'country'
  const options = {
    id: 'country',
    items: [...countries, ...filler],
    filter: kind === 'combobox' ? matchText() : undefined,
    openOnFocus: query.has('openOnFocus'),
    form: formField({name: 'country', autoComplete: query.has('crowded') ? undefined : token}),
  }
  const markup = {attributes: query.has('textIsFilled') ? {autoComplete: 'country-name'} : undefined}
  return {
    adapter: query.get('adapter'),
    isHydrated: query.has('hydrate'),
    isCrowded: query.has('crowded'),
    isLate: query.has('late'),
    kind,
    options,
    markup,
  }
}
