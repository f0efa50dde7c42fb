<script lang="ts">
import type {Row} from '@detent/svelte'
import type {Country} from '../data/countries'
import {piecesOf} from './label-pieces'

const {row}: {row: Row<Country>} = $props()
</script>

{#if row.kind === 'item'}
  <span class="flag" aria-hidden="true">{row.item.flag}</span>
  <span class="name">
    {#each piecesOf(row) as {text, isMatch}}
      {#if isMatch}<mark>{text}</mark>{:else}{text}{/if}
    {/each}
  </span>
{/if}
