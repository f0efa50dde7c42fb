<script setup lang="ts">
import {useListbox, windowed} from '@detent/vue'
import {languages} from '../data/languages'
import type {ExampleProps} from '../kit/props'

const {inspect} = defineProps<ExampleProps>()
const list = useListbox(() => ({
  items: languages,
  multiple: true,
  virtual: windowed(),
  inspect,
}))
</script>

<template>
  <div class="picker always-open">
    <label v-bind="list.getLabelProps()">Languages</label>
    <div v-bind="list.getMenuProps()">
      <ul v-bind="list.getContentProps()">
        <li v-for="row in list.rows" :key="row.key" v-bind="list.getRowProps(row)">
          <span class="name">{{ row.label }}</span>
          <span v-if="row.kind === 'item'" class="detail">{{ row.item.id }}</span>
        </li>
      </ul>
    </div>
    <p class="note">{{ list.selectedItems.length }} selected</p>
  </div>
</template>
