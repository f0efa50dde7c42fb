<script lang="ts">
import {useTagGroup} from '@detent/svelte'
import {countriesWithIds} from '../data/countries'
import type {ExampleProps} from '../kit/props'

const nordics = countriesWithIds('DK', 'FI', 'IS', 'NO', 'SE')

const {inspect}: ExampleProps = $props()
const tags = useTagGroup(() => ({defaultItems: nordics, inspect}))
</script>

<div class="picker">
  <span {...tags.getLabelProps()}>Itinerary</span>
  <div {...tags.getTagGroupProps()}>
    {#each tags.items as item, index (item.id)}
      <span {...tags.getTagProps({item, index})}>
        {item.label}
        <button {...tags.getTagRemoveProps({item, index})}></button>
      </span>
    {/each}
  </div>
  <div class="actions">
    <button type="button" onclick={tags.reset}>Start again</button>
  </div>
</div>
