import {createSSRApp} from 'vue'
import Picker from './picker.vue'

createSSRApp(Picker).mount('#app')
