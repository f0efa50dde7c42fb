<script lang="ts">
import {formField, HiddenSelect, useSelect} from '@detent/svelte'
import messages from '@detent/svelte/locales/de'

const items = $state([{value: 'Apple', label: 'Apple'}, {value: 'Cherry', label: 'Cherry'}])
const select = useSelect(() => ({
  items,
  initialSelectedKey: 'Apple',
  form: formField({name: 'fruit'}),
  messages,
}))
</script>

<label {...select.getLabelProps()}>Fruit</label>
<button {...select.getToggleButtonProps()}>{select.selectedItem?.label}</button>
<HiddenSelect store={select.store} />
<ul {...select.getMenuProps()}>
  {#each select.rows as row (row.key)}
    <li {...select.getRowProps(row)}>{row.label}</li>
  {/each}
</ul>
