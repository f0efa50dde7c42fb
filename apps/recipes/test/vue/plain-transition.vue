<script setup>
import {matchText, useSelect} from '@detent/vue'
import PickerRow from '../../src/vue/picker-row.vue'

const select = useSelect({items: ['Oslo', 'Paris'], filter: matchText()})
</script>

<template>
  <button v-bind="select.getToggleButtonProps({'aria-label': 'City'})">{{ select.selectedItem }}</button>
  <Transition name="fade">
    <div v-if="select.isOpen" v-bind="select.getPopupProps()">
      <input v-bind="select.getInputProps()" />
      <ul v-bind="select.getMenuProps()">
        <PickerRow v-for="row in select.rows" :key="row.key" :store="select.store" :row="row" />
      </ul>
    </div>
  </Transition>
  <button type="button">After</button>
</template>
