import {svelte} from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import type {CompileOptions} from 'svelte/compiler'
import type {PluginOption} from 'vite'

/** What Vite needs for `.vue` and `.svelte` files. */
export const frameworkPlugins = (compilerOptions: CompileOptions = {}): PluginOption[] => [
  vue(),
  svelte({configFile: false, compilerOptions}),
]
