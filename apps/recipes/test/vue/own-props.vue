<script setup>
import {useCombobox, windowed} from '@detent/vue'
import {onMounted, useTemplateRef} from 'vue'
import TextField from './text-field.vue'

const {onElement} = defineProps(['onElement'])
const items = Array.from({length: 1000}, (_, index) => `Row ${index}`)
const box = useCombobox({items, virtual: windowed({rowHeight: 30})})
const skipUp = (event) => Object.assign(event, {preventDetentDefault: event.key === 'ArrowUp'})
const menu = useTemplateRef('menu')
onMounted(() => onElement(menu.value))
</script>

<template>
  <TextField v-bind="box.getInputProps({'aria-label': 'Row', onKeydown: [() => {}, skipUp]})" />
  <div v-bind="box.getMenuProps()" ref="menu" style="max-height: 90px; overflow: auto">
    <div v-bind="box.getContentProps()">
      <div v-for="row in box.rows" :key="row.key" v-bind="box.getRowProps(row, {class: ['own'], style: {color: 'red'}})">
        {{ row.label }}
      </div>
    </div>
  </div>
</template>
