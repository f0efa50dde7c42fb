import type {ReactElement} from 'react'
import type {PickerProps} from '../page/picker.ts'
import * as detent from './detent.tsx'

export const Windowed = (props: PickerProps): ReactElement => <detent.Windowed {...props} rank />
