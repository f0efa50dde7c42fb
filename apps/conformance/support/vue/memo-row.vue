<script setup>
import {useRow} from '@detent/vue'

const props = defineProps(['store', 'row', 'report'])
const view = useRow(props.store, () => props.row)

function rowProps() {
  props.report?.(props.row)
  return view.props
}
</script>

<template>
  <li v-bind="rowProps()">{{ row.label }}</li>
</template>
