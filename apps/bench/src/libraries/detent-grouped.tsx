import {creatable, groupBy} from '@detent/react'
import type {ReactElement} from 'react'
import type {City, PickerProps} from '../page/picker.ts'
import * as detent from './detent.tsx'

/** Runs of the list, so that the rows keep the order in which they are checked. */
const GROUP_SIZE = 25_000
const groupLabels = Array.from({length: 40}, (_, number) => `Group ${number + 1}`)

/** The two features that look at every match. */
export const Windowed = (props: PickerProps): ReactElement => (
  <detent.Windowed
    {...props}
    groups={groupBy<City>((city) => groupLabels[Math.floor(city.id / GROUP_SIZE)])}
    create={creatable((label) => ({id: -1, label}))}
  />
)
