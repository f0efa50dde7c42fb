<script lang="ts">
import {animated, floating, matchText, useCombobox} from '@detent/svelte'
import {fade} from 'svelte/transition'

const {items}: {items: string[]} = $props()
const box = useCombobox(() => ({items, filter: matchText(), features: [floating(), animated()]}))
</script>

<label {...box.getLabelProps()}>City</label>
<input {...box.getInputProps()} />
{#if box.isOpen}
  <ul {...box.getMenuProps()} transition:fade>
    {#each box.rows as row (row.key)}
      <li {...box.getRowProps(row)}>{row.label}</li>
    {/each}
  </ul>
{/if}
