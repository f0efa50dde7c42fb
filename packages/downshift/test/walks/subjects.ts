import {component} from './component'
import {combobox, select} from './pickers'
import {multipleSelection, tagGroup} from './tags'

export const subjects = [select, combobox, multipleSelection, tagGroup, component]
