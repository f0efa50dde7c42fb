<script lang="ts">
import {useListbox, windowed} from '@detent/svelte'
import {languages} from '../data/languages'
import type {ExampleProps} from '../kit/props'

const {inspect}: ExampleProps = $props()
const list = useListbox(() => ({
  items: languages,
  multiple: true,
  virtual: windowed(),
  inspect,
}))
</script>

<div class="picker always-open">
  <label {...list.getLabelProps()}>Languages</label>
  <div {...list.getMenuProps()}>
    <ul {...list.getContentProps()}>
      {#each list.rows as row (row.key)}
        <li {...list.getRowProps(row)}>
          <span class="name">{row.label}</span>
          {#if row.kind === 'item'}<span class="detail">{row.item.id}</span>{/if}
        </li>
      {/each}
    </ul>
  </div>
  <p class="note">{list.selectedItems.length} selected</p>
</div>
