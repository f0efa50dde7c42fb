<script setup lang="ts">
import {matchText, useCombobox} from '@detent/vue'

const props = defineProps<{cities: {id: number; label: string}[]}>()
const box = useCombobox(() => ({items: props.cities, filter: matchText()}))
</script>

<template>
  <div class="picker">
    <label v-bind="box.getLabelProps()">City</label>
    <input v-bind="box.getInputProps()" />
    <ul v-bind="box.getMenuProps()">
      <li v-for="row in box.rows" :key="row.key" v-bind="box.getRowProps(row)">{{ row.label }}</li>
    </ul>
  </div>
</template>
