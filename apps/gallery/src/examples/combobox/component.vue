<script setup lang="ts">
import {matchText, useCombobox} from '@detent/vue'
import {countries} from '../data/countries'
import CountryRow from '../kit/country-row.vue'
import type {ExampleProps} from '../kit/props'

const {inspect} = defineProps<ExampleProps>()
const box = useCombobox(() => ({
  items: countries,
  filter: matchText({rank: true}),
  inspect,
}))
</script>

<template>
  <div class="picker">
    <label v-bind="box.getLabelProps()">Country</label>
    <div class="field">
      <input v-bind="box.getInputProps()" placeholder="Type to search" />
      <button v-bind="box.getClearButtonProps()" />
      <button v-bind="box.getToggleButtonProps()" />
    </div>
    <ul v-bind="box.getMenuProps()">
      <li v-for="row in box.rows" :key="row.key" v-bind="box.getRowProps(row)">
        <CountryRow :row="row" />
      </li>
    </ul>
  </div>
</template>
