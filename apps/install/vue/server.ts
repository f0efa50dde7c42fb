import {createSSRApp} from 'vue'
import {renderToString} from 'vue/server-renderer'
import Picker from './picker.vue'

console.log(await renderToString(createSSRApp(Picker)))
