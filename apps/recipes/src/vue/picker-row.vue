<script setup lang="ts" generic="Item">
import {type PickerWidget, type Row, useRow} from '@detent/vue'

const props = defineProps<{store: PickerWidget<Item>; row: Row<Item>}>()
const view = useRow(props.store, () => props.row)
</script>

<template>
  <li v-bind="view.props">{{ row.label }}{{ view.selected ? ' ✓' : '' }}</li>
</template>
