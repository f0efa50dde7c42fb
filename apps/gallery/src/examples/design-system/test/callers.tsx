// What a caller may write, and what it may not. `npm run typecheck` is the test.
import {remote} from '@detent/react'
import {createRef} from 'react'
import type {City} from '../../data/city'
import {countries} from '../../data/countries'
import {Combobox} from '../combobox'

const source = remote(async () => ({items: [] as City[]}))
const sizes = [{id: 'small', label: 'Small'}] as const
const country = {label: 'Country', items: countries}
const ignore = () => {}

export const accepted = (
  <>
    <Combobox {...country} value="PT" onChange={(id) => id satisfies string | null} />
    <Combobox {...country} multiple value={[]} onChange={(ids) => ids satisfies string[]} />
    <Combobox
      label="City"
      source={source}
      value={null}
      onChange={(id) => id satisfies number | null}
      renderItem={(city) => city.country}
      ref={createRef<HTMLInputElement>()}
      maxLength={40}
    />
    <Combobox label="Size" items={sizes} value="small" onChange={(id) => id satisfies 'small' | null} />
  </>
)

export const refused = [
  // @ts-expect-error A country's id is a string.
  () => <Combobox {...country} value={1} onChange={ignore} />,
  // @ts-expect-error There is no such size.
  () => <Combobox label="Size" items={sizes} value="huge" onChange={ignore} />,
  // @ts-expect-error Several ids need `multiple`.
  () => <Combobox {...country} value={['PT']} onChange={ignore} />,
  // @ts-expect-error The field can be emptied.
  () => <Combobox {...country} value="PT" onChange={(id: string) => id} />,
  // @ts-expect-error It needs `items` or a `source`.
  () => <Combobox label="City" value={null} onChange={ignore} />,
  // @ts-expect-error It takes only one of the two.
  () => <Combobox label="City" items={[]} source={source} value={null} onChange={ignore} />,
]
