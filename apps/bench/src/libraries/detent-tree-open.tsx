import type {ReactElement} from 'react'
import type {PickerProps} from '../page/picker.ts'
import * as closed from './detent-tree.tsx'

export const Windowed = (props: PickerProps): ReactElement => <closed.Windowed {...props} expanded />
