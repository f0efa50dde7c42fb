<script>
import {formField, HiddenSelect, useListbox} from 'detent/svelte'

const list = useListbox({items: ['Sloe', 'Bilberry'], form: formField({name: 'berry'})})
</script>

<HiddenSelect store={list.store} />
<ul {...list.getMenuProps({'aria-label': 'Berry'})}>
  {#each list.rows as row (row.key)}
    <li {...list.getRowProps(row)}>{row.label}</li>
  {/each}
</ul>
