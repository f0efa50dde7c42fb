<script setup lang="ts">
import {useSelect} from '@detent/vue'
import {countries} from '../data/countries'
import CountryRow from '../kit/country-row.vue'
import type {ExampleProps} from '../kit/props'

const {inspect} = defineProps<ExampleProps>()
const select = useSelect(() => ({items: countries, inspect}))
</script>

<template>
  <div class="picker">
    <label v-bind="select.getLabelProps()">Country</label>
    <button v-bind="select.getToggleButtonProps()">
      {{ select.selectedItem?.label ?? 'Choose a country' }}
    </button>
    <ul v-bind="select.getMenuProps()">
      <li v-for="row in select.rows" :key="row.key" v-bind="select.getRowProps(row)">
        <CountryRow :row="row" />
      </li>
    </ul>
  </div>
</template>
