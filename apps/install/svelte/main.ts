import {hydrate} from 'svelte'
import Picker from './picker.svelte'

const target = document.getElementById('app')
if (target) hydrate(Picker, {target, recover: false})
