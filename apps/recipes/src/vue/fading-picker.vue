<script setup lang="ts">
import {animated, floating, matchText, useCombobox} from '@detent/vue'

const props = defineProps<{items: string[]}>()
const box = useCombobox(() => ({items: props.items, filter: matchText(), features: [floating(), animated()]}))
</script>

<template>
  <label v-bind="box.getLabelProps()">City</label>
  <input v-bind="box.getInputProps()" />
  <Teleport to="body">
    <Transition name="fade">
      <ul v-if="box.isOpen" v-bind="box.getMenuProps()">
        <li v-for="row in box.rows" :key="row.key" v-bind="box.getRowProps(row)">{{ row.label }}</li>
      </ul>
    </Transition>
  </Teleport>
</template>
