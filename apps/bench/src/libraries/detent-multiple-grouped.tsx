import {creatable, groupBy} from '@detent/react'
import type {ReactElement} from 'react'
import type {City, PickerProps} from '../page/picker.ts'
import * as multiple from './detent-multiple.tsx'

/** Runs of the list, so that the rows keep the order in which they are checked. */
const groups = groupBy<City>((city) => `Group ${Math.floor(city.id / 25_000)}`)
const create = creatable((label): City => ({id: -1, label}))

export const Windowed = (props: PickerProps): ReactElement => <multiple.Windowed {...props} {...{groups, create}} />
