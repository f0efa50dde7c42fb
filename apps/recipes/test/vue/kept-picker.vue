<script setup>
import {HiddenSelect, useCombobox} from '@detent/vue'

const props = defineProps(['options'])
const box = useCombobox(props.options)
</script>

<template>
  <div>
    <input v-bind="box.getInputProps({'aria-label': 'Fruit'})" />
    <HiddenSelect :store="box.store" />
    <Teleport to="body">
      <ul v-bind="box.getMenuProps()">
        <li v-for="row in box.rows" :key="row.key" v-bind="box.getRowProps(row)">{{ row.label }}</li>
      </ul>
    </Teleport>
  </div>
</template>
