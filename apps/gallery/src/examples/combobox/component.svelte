<script lang="ts">
import {matchText, useCombobox} from '@detent/svelte'
import {countries} from '../data/countries'
import CountryRow from '../kit/country-row.svelte'
import type {ExampleProps} from '../kit/props'

const {inspect}: ExampleProps = $props()
const box = useCombobox(() => ({
  items: countries,
  filter: matchText({rank: true}),
  inspect,
}))
</script>

<div class="picker">
  <label {...box.getLabelProps()}>Country</label>
  <div class="field">
    <input {...box.getInputProps()} placeholder="Type to search" />
    <button {...box.getClearButtonProps()}></button>
    <button {...box.getToggleButtonProps()}></button>
  </div>
  <ul {...box.getMenuProps()}>
    {#each box.rows as row (row.key)}
      <li {...box.getRowProps(row)}><CountryRow {row} /></li>
    {/each}
  </ul>
</div>
