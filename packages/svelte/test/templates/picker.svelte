<script lang="ts">
import {HiddenSelect, useCombobox, useTagGroup} from '@detent/svelte'

const cities = $state([{id: 1, label: 'Oslo', people: 700_000}])
const box = useCombobox(() => ({items: cities, multiple: true}))
const tags = useTagGroup({initialItems: ['a']})
</script>

<label {...box.getLabelProps({class: {wide: true}})}>City</label>
<div {...box.getAnchorProps()}>
  <div {...box.getTagGroupProps()}>
    {#each box.selectedItems as item, index (item.id)}
      <span {...box.getTagProps({item, index})}>
        {item.people.toFixed()}
        <button {...box.getTagRemoveProps({item})}></button>
      </span>
    {/each}
  </div>
  <input {...box.getInputProps({onkeydown: (event) => event.key})} />
  <textarea {...box.getInputProps()}></textarea>
  <button {...box.getToggleButtonProps()}></button>
  <button {...box.getClearButtonProps()}></button>
</div>
<HiddenSelect store={box.store} />
<div {...box.getPopupProps()}>
  <button {...box.getSelectAllProps()}></button>
  <ul {...box.getMenuProps()}>
    {#each box.rows as row (row.key)}
      <li {...box.getRowProps(row)}>
        {#if row.kind === 'group'}<span {...box.getGroupToggleProps(row)}></span>{/if}
        {#if row.kind === 'item'}{row.item.people.toFixed()} {row.item.mayor}{/if}
      </li>
    {/each}
  </ul>
  {#each box.lines as line (line.index)}
    <div {...box.getLineProps(line)}></div>
  {/each}
</div>
<input {...tags.getInputProps()} />
{tags.items[0]?.toFixed()} {box.selectedItem}
