<script lang="ts">
import {type AnyPickerWidget, liveHiddenSelect } from '@detent/dom'
import {signals} from './signals.svelte.js'

const {store}: {store: AnyPickerWidget} = $props()
const field = liveHiddenSelect(signals, () => store)
const view = $derived.by(field)
</script>

{#if view}
  <select {...view.props}>
    {#each view.options as {value, label, selected, disabled} (value)}
      <option {value} {selected} {disabled}>{label}</option>
    {/each}
  </select>
{/if}
