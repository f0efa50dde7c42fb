<script>
import {matchText, useSelect} from '@detent/svelte'
import {fade} from 'svelte/transition'
import PickerRow from '../../src/svelte/picker-row.svelte'

const select = useSelect({items: ['Oslo', 'Paris'], filter: matchText()})
</script>

<button {...select.getToggleButtonProps({'aria-label': 'City'})}>{select.selectedItem}</button>
{#if select.isOpen}
  <div {...select.getPopupProps()} transition:fade>
    <input {...select.getInputProps()} />
    <ul {...select.getMenuProps()}>
      {#each select.rows as row (row.key)}
        <PickerRow store={select.store} {row} />
      {/each}
    </ul>
  </div>
{/if}
<button type="button">After</button>
