import type {ReactElement} from 'react'
import type {PickerProps} from '../page/picker.ts'
import * as multiple from './detent-multiple.tsx'

export const Windowed = (props: PickerProps): ReactElement => <multiple.Windowed {...props} hasSelectAll />
