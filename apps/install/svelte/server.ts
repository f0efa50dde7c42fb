import {render} from 'svelte/server'
import Picker from './picker.svelte'

console.log(render(Picker).body)
