<script setup lang="ts">
import {useTagGroup} from '@detent/vue'
import {countriesWithIds} from '../data/countries'
import type {ExampleProps} from '../kit/props'

const nordics = countriesWithIds('DK', 'FI', 'IS', 'NO', 'SE')

const {inspect} = defineProps<ExampleProps>()
const tags = useTagGroup(() => ({defaultItems: nordics, inspect}))
</script>

<template>
  <div class="picker">
    <span v-bind="tags.getLabelProps()">Itinerary</span>
    <div v-bind="tags.getTagGroupProps()">
      <span
        v-for="(item, index) in tags.items"
        :key="item.id"
        v-bind="tags.getTagProps({item, index})"
      >
        {{ item.label }}
        <button v-bind="tags.getTagRemoveProps({item, index})" />
      </span>
    </div>
    <div class="actions">
      <button type="button" @click="tags.reset()">Start again</button>
    </div>
  </div>
</template>
