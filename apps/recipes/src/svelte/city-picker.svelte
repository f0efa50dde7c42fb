<script lang="ts">
import {matchText, useCombobox} from '@detent/svelte'

const {cities}: {cities: {id: number; label: string}[]} = $props()
const box = useCombobox(() => ({items: cities, filter: matchText()}))
</script>

<div class="picker">
  <label {...box.getLabelProps()}>City</label>
  <input {...box.getInputProps()} />
  <ul {...box.getMenuProps()}>
    {#each box.rows as row (row.key)}
      <li {...box.getRowProps(row)}>{row.label}</li>
    {/each}
  </ul>
</div>
