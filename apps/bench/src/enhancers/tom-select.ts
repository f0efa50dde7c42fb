import TomSelect from 'tom-select'
import 'tom-select/dist/css/tom-select.css'

export const enhance = (select: HTMLSelectElement): unknown => new TomSelect(select, {})
