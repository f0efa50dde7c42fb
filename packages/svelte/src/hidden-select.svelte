<script lang="ts">
import {type AnyPickerWidget, liveHiddenSelect} from '@detent/dom'
import {onMount} from 'svelte'
import {signals} from './signals.svelte.js'

const {store}: {store: AnyPickerWidget} = $props()
const field = liveHiddenSelect(signals, () => store)
const view = $derived.by(field)

// Some versions of Svelte put a select back to its `value` whenever its options change, so it must have one. Before
// mounting, that would overwrite what the browser has filled in.
let isMounted = $state(false)
onMount(() => {
  isMounted = true
})
</script>

{#if view}
  <select {...view.props} {...isMounted ? {value: view.value} : {}}>
    {#each view.options as {value, label, selected, disabled} (value)}
      <option {value} {selected} {disabled}>{label}</option>
    {/each}
  </select>
{/if}
