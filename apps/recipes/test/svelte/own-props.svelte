<script>
import {useCombobox, windowed} from '@detent/svelte'
import {createAttachmentKey} from 'svelte/attachments'
import TextField from './text-field.svelte'

const {onElement} = $props()
const items = Array.from({length: 1000}, (_, index) => `Row ${index}`)
const box = useCombobox({items, virtual: windowed({rowHeight: 30})})
const skipUp = (event) => Object.assign(event, {preventDetentDefault: event.key === 'ArrowUp'})
const attachment = {[createAttachmentKey()]: (element) => onElement(element)}
</script>

<TextField {...box.getInputProps({'aria-label': 'Row', onkeydown: skipUp})} />
<div {...box.getMenuProps(attachment)} style="max-height: 90px; overflow: auto">
  <div {...box.getContentProps()}>
    {#each box.rows as row (row.key)}
      <div {...box.getRowProps(row, {class: ['own'], style: 'color: red'})}>{row.label}</div>
    {/each}
  </div>
</div>
