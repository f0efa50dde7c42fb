<script lang="ts" generics="Item extends {label: string}">
import {formField, HiddenSelect, useSelect} from '@detent/svelte'

let {items, label, name, value = $bindable()}: {items: Item[]; label: string; name: string; value?: Item | null} = $props()
const id = $props.id()

const select = useSelect(() => ({
  id,
  items,
  form: formField({name}),
  selectedItem: value ?? null,
  onSelectedItemChange({selectedItem}) {
    value = selectedItem
  },
}))
</script>

<div class="picker">
  <label {...select.getLabelProps()}>{label}</label>
  <button {...select.getToggleButtonProps()}>{select.selectedItem?.label ?? 'Choose'}</button>
  <HiddenSelect store={select.store} />
  <ul {...select.getMenuProps()}>
    {#each select.rows as row (row.key)}
      <li {...select.getRowProps(row)}>{row.label}</li>
    {/each}
  </ul>
</div>
