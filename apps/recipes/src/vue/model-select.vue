<script setup lang="ts" generic="Item extends {label: string}">
import {formField, HiddenSelect, useSelect} from '@detent/vue'

const props = defineProps<{items: Item[]; label: string; name: string}>()
const model = defineModel<Item | null>()

const select = useSelect(() => ({
  items: props.items,
  form: formField({name: props.name}),
  selectedItem: model.value ?? null,
  onSelectedItemChange({selectedItem}) {
    model.value = selectedItem
  },
}))
</script>

<template>
  <div class="picker">
    <label v-bind="select.getLabelProps()">{{ label }}</label>
    <button v-bind="select.getToggleButtonProps()">{{ select.selectedItem?.label ?? 'Choose' }}</button>
    <HiddenSelect :store="select.store" />
    <ul v-bind="select.getMenuProps()">
      <li v-for="row in select.rows" :key="row.key" v-bind="select.getRowProps(row)">{{ row.label }}</li>
    </ul>
  </div>
</template>
