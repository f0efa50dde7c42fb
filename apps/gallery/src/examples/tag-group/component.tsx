import {useTagGroup} from '@detent/react'
import {countriesWithIds} from '../data/countries'
import type {ExampleProps} from '../kit/props'

const nordics = countriesWithIds('DK', 'FI', 'IS', 'NO', 'SE')

export default function Itinerary({inspect}: ExampleProps) {
  const tags = useTagGroup({defaultItems: nordics, inspect})
  return (
    <div className="picker">
      <span {...tags.getLabelProps()}>Itinerary</span>
      <div {...tags.getTagGroupProps()}>
        {tags.items.map((item, index) => (
          <span key={item.id} {...tags.getTagProps({item, index})}>
            {item.label}
            <button {...tags.getTagRemoveProps({item, index})} />
          </span>
        ))}
      </div>
      <div className="actions">
        <button type="button" onClick={tags.reset}>
          Start again
        </button>
      </div>
    </div>
  )
}
