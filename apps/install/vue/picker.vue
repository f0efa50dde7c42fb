<script setup lang="ts">
import {formField, HiddenSelect, useSelect} from '@detent/vue'
import messages from '@detent/vue/locales/de'
import {ref} from 'vue'

const items = ref([{value: 'Apple', label: 'Apple'}, {value: 'Cherry', label: 'Cherry'}])
const select = useSelect(() => ({
  items: items.value,
  initialSelectedKey: 'Apple',
  form: formField({name: 'fruit'}),
  messages,
}))
</script>

<template>
  <label v-bind="select.getLabelProps()">Fruit</label>
  <button v-bind="select.getToggleButtonProps()">{{ select.selectedItem?.label }}</button>
  <HiddenSelect :store="select.store" />
  <ul v-bind="select.getMenuProps()">
    <li v-for="row in select.rows" :key="row.key" v-bind="select.getRowProps(row)">{{ row.label }}</li>
  </ul>
</template>
