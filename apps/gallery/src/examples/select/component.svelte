<script lang="ts">
import {useSelect} from '@detent/svelte'
import {countries} from '../data/countries'
import CountryRow from '../kit/country-row.svelte'
import type {ExampleProps} from '../kit/props'

const {inspect}: ExampleProps = $props()
const select = useSelect(() => ({items: countries, inspect}))
</script>

<div class="picker">
  <label {...select.getLabelProps()}>Country</label>
  <button {...select.getToggleButtonProps()}>
    {select.selectedItem?.label ?? 'Choose a country'}
  </button>
  <ul {...select.getMenuProps()}>
    {#each select.rows as row (row.key)}
      <li {...select.getRowProps(row)}><CountryRow {row} /></li>
    {/each}
  </ul>
</div>
