<script lang="ts" generics="Item">
import {type PickerWidget, type Row, useRow} from '@detent/svelte'

const {store, row}: {store: PickerWidget<Item>; row: Row<Item>} = $props()
const view = useRow(() => store, () => row)
</script>

<li {...view.props}>{row.label}{view.selected ? ' ✓' : ''}</li>
